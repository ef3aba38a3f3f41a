<?xml version="1.0" encoding="UTF-8"?>
<service-configuration-info xmlns="urn:3gpp:ns:mcvideoServiceConfig:1.0">
  <service-configuration-params domain="example.org">
    <common>
      <min-length-alias>2</min-length-alias>
      <broadcast-group>
        <num-levels-group-hierarchy>2</num-levels-group-hierarchy>
        <num-levels-user-hierarchy>2</num-levels-user-hierarchy>
      </broadcast-group>
    </common>
    <off-network>
      <default-prose-per-packet-priority>
        <mcvideo-private-call-signalling>5</mcvideo-private-call-signalling>
        <mcvideo-private-call-media>6</mcvideo-private-call-media>
        <mcvideo-emergency-private-call-signalling>1</mcvideo-emergency-private-call-signalling>
        <mcvideo-emergency-private-call-media>2</mcvideo-emergency-private-call-media>
      </default-prose-per-packet-priority>
      <private-call>
        <mcvideo-max-duration>PT300S</mcvideo-max-duration>
      </private-call>
      <num-levels-priority-hierarchy>4</num-levels-priority-hierarchy>
    </off-network>
  </service-configuration-params>
</service-configuration-info>
