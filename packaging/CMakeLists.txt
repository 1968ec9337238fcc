# What cmake --install puts in place. The components console and server are the two Debian packages.
find_program(HELP2MAN help2man)

function(wf_install program component summary)
    install(TARGETS ${program} COMPONENT ${component})
    install(FILES completion.bash RENAME ${program} DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        COMPONENT ${component})
    if(NOT HELP2MAN)
        return()
    endif()
    # Made from --help, so that the two cannot differ.
    set(page ${CMAKE_CURRENT_BINARY_DIR}/${program}.1)
    install(CODE "execute_process(COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C.UTF-8 PATH=$<TARGET_FILE_DIR:${program}>
        ${HELP2MAN} --no-info --locale=C.UTF-8 \"--name=${summary}\" \"--include=${CMAKE_CURRENT_SOURCE_DIR}/man.inc\"
        \"--output=${page}\" ${program} COMMAND_ERROR_IS_FATAL ANY)" COMPONENT ${component})
    # help2man would fill the list of commands as one paragraph.
    install(CODE "file(READ \"${page}\" text)
        string(REPLACE [[Commands:\"\n.IP\n]] [[Commands:\"\n.IP\n.nf\n]] text \"\${text}\")
        file(WRITE \"${page}\" \"\${text}\")" COMPONENT ${component})
    install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT ${component})
endfunction()

wf_install(watchfloor console "dispatcher console for mission-critical push to talk")
wf_install(watchfloor-server server "server for mission-critical push to talk")
wf_install(watchfloor-radio server "scriptable radio for mission-critical push to talk")

set(data ${CMAKE_INSTALL_DATADIR})
install(FILES desktop/org.watchfloor.Console.desktop DESTINATION ${data}/applications COMPONENT console)
install(FILES desktop/org.watchfloor.Console.metainfo.xml DESTINATION ${data}/metainfo COMPONENT console)
install(FILES ../resources/icons/watchfloor.svg DESTINATION ${data}/icons/hicolor/scalable/apps COMPONENT console)
install(FILES server/site.toml DESTINATION ${data}/doc/watchfloor-server/examples COMPONENT server)

# Either may be installed without the other, so each has the manual.
set(components console server)
set(folders watchfloor watchfloor-server)
foreach(component folder IN ZIP_LISTS components folders)
    install(FILES ../README.md DESTINATION ${data}/doc/${folder} COMPONENT ${component})
    install(DIRECTORY ../docs DESTINATION ${data}/doc/${folder} COMPONENT ${component})
endforeach()
