<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.watchfloor.Console</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Watchfloor</name>
  <summary>Dispatcher console for mission-critical push to talk</summary>
  <description>
    <p>
      Watchfloor lets a dispatcher listen and talk on many 3GPP MCPTT groups at once, work emergencies, patch groups,
      make private calls and replay what was said. It can host a site by itself, and has a demo with simulated units.
    </p>
  </description>
  <launchable type="desktop-id">org.watchfloor.Console.desktop</launchable>
  <provides>
    <binary>watchfloor</binary>
  </provides>
  <content_rating type="oars-1.1">
    <content_attribute id="social-audio">intense</content_attribute>
  </content_rating>
</component>
