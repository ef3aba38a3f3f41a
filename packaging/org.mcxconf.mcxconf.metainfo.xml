<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.mcxconf.mcxconf</id>
  <name>mcxconf</name>
  <summary>Configure mission-critical handsets with no network</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      mcxconf checks and edits the configuration documents of MCPTT, MCVideo and MCData handsets. It pushes them over USB
      or WLAN with OMA DM, reads every value back, and exports signed bundles for a whole fleet.
    </p>
    <p>Its management objects follow the text of TS 24.483, and no real handset has been tried.</p>
  </description>
  <launchable type="desktop-id">org.mcxconf.mcxconf.desktop</launchable>
  <provides>
    <binary>mcxconf-gui</binary>
    <binary>mcxconf</binary>
    <binary>mcxconf-ue</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
