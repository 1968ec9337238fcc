"""What the server spends on one talker with 2,000 listeners, beside what the kernel needs for the same packets."""
from collections.abc import Iterator

from figures import Figure, Link, Run
from loaded_site import bare, loaded_site

LISTENERS = 2000
BURST_MS = 5000
PACKET_SECONDS = 0.02
# RTP's header and a frame of AMR-WB at 23.85 kbit/s; AES-GCM adds its tag.
PACKET_BYTES = {Link.CLEAR: 12 + 61, Link.ENCRYPTED: 12 + 61 + 16}


def measure(run: Run) -> Iterator[Figure]:
    for link in Link:
        ours = baseline = sent = lost = 0.0
        with loaded_site(run, link, LISTENERS + 1, [LISTENERS + 1]) as site:
            site.gather(LISTENERS + 1, LISTENERS + 1)
            ports = site.exercise("ports")
            for _ in range(1 if run.quick else 2):
                ours += site.cost("talk", BURST_MS).server_cpu
                packets, missing = site.exercise("count-packets")
                sent += packets
                lost += missing
                baseline += bare(run, "fan-out", packets, PACKET_BYTES[link], *ports)[0]
        percent = 100 / (sent * PACKET_SECONDS)
        yield Figure("Server CPU, one talker to 2,000 listeners", link, ours * percent, "%", ("sendmmsg loop", baseline * percent), 1.3)
        yield Figure(f"Packets lost meanwhile, of {sent * LISTENERS:,.0f}", link, lost, "", at_most=0)
