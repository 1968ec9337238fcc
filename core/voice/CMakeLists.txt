wf_room(voice LAYER std
    SOURCES alert_tones.cpp leveller.cpp tempo.cpp
        amr_wb_codec.cpp amr_wb_storage.cpp burst_decoder.cpp concealer.cpp delay_gauge.cpp echo_canceller.cpp
        level.cpp mixer.cpp playout.cpp resampler.cpp timeline.cpp tones.cpp wav.cpp noise_suppressor.cpp splice.cpp
        codec.cpp g711_codec.cpp opus_codec.cpp transcoder.cpp
    LINKS wf_wire_media PkgConfig::AmrWb PkgConfig::Opus PkgConfig::SpeexDsp ${SONIC})
