"""Sees a program's window as a window manager does: when it appears, and whether it answers."""
import contextlib
import ctypes
import select
import time
from ctypes import POINTER, c_char_p, c_int, c_long, c_ulong, c_void_p

from figures import CannotMeasure

MAP_NOTIFY, CLIENT_MESSAGE = 19, 33
STRUCTURE_NOTIFY, SUBSTRUCTURE_NOTIFY = 1 << 17, 1 << 19


class Event(ctypes.Structure):
    """An XEvent, named as a client message. Where that has its kind, a map event has the window that was mapped."""

    _fields_ = (("type", c_int), ("serial", c_ulong), ("sent", c_int), ("display", c_void_p), ("window", c_ulong),
                ("kind", c_ulong), ("format", c_int), ("data", c_long * 5), ("rest", c_long * 12))


xlib = ctypes.CDLL("libX11.so.6")
xlib.XOpenDisplay.restype = c_void_p
xlib.XDefaultRootWindow.restype = xlib.XInternAtom.restype = c_ulong
xlib.XInternAtom.argtypes = (c_void_p, c_char_p, c_int)
xlib.XSelectInput.argtypes = (c_void_p, c_ulong, c_long)
xlib.XSendEvent.argtypes = (c_void_p, c_ulong, c_int, c_long, POINTER(Event))


class Screen(contextlib.AbstractContextManager["Screen"]):
    def __init__(self, display: str) -> None:
        self.display = c_void_p(xlib.XOpenDisplay(display.encode()))
        if not self.display:
            raise CannotMeasure(f"cannot open the display {display}")
        xlib.XSelectInput(self.display, xlib.XDefaultRootWindow(self.display), STRUCTURE_NOTIFY | SUBSTRUCTURE_NOTIFY)
        self.protocols, self.ping = (xlib.XInternAtom(self.display, name, 0) for name in (b"WM_PROTOCOLS", b"_NET_WM_PING"))

    def __exit__(self, *_: object) -> None:
        xlib.XCloseDisplay(self.display)

    def next_event(self, wanted: int, what: str) -> Event:
        event = Event()
        while event.type != wanted:
            while not xlib.XPending(self.display):
                if not select.select([xlib.XConnectionNumber(self.display)], [], [], 30)[0]:
                    raise CannotMeasure(f"waited 30 s for {what}")
            xlib.XNextEvent(self.display, ctypes.byref(event))
        return event

    def next_window(self) -> int:
        return int(self.next_event(MAP_NOTIFY, "a window").kind)

    def seconds_to_answer(self, window: int) -> float:
        """Qt answers from the thread that paints and takes the keys."""
        began = time.monotonic()
        xlib.XSendEvent(self.display, window, 0, 0, Event(type=CLIENT_MESSAGE, window=window, kind=self.protocols, format=32,
                                                          data=(self.ping, 0, window)))
        self.next_event(CLIENT_MESSAGE, "the window to answer")
        return time.monotonic() - began
