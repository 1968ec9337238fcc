# From the bottom up: a room links only rooms listed before it.
foreach(room base wire/packet wire/packet/media wire/body wire/dispatch floor voice files net sip mcptt device site journal server client trace desk drill)
    add_subdirectory(${room})
endforeach()
