<?xml version="1.0" encoding="UTF-8"?>
<service-configuration-info xmlns="urn:3gpp:ns:mcpttServiceConfig:1.0">
  <service-configuration-params domain="brigade.test">
    <common>
      <min-length-alias>2</min-length-alias>
      <broadcast-group>
        <num-levels-group-hierarchy>2</num-levels-group-hierarchy>
        <num-levels-user-hierarchy>2</num-levels-user-hierarchy>
      </broadcast-group>
    </common>
    <off-network>
      <emergency-call>
        <private-cancel-timeout>PT300S</private-cancel-timeout>
        <group-time-limit>PT600S</group-time-limit>
      </emergency-call>
      <private-call>
        <hang-time>PT30S</hang-time>
        <max-duration-with-floor-control>PT300S</max-duration-with-floor-control>
      </private-call>
      <num-levels-priority-hierarchy>4</num-levels-priority-hierarchy>
      <transmit-time>
        <time-limit>PT60S</time-limit>
        <time-warning>PT10S</time-warning>
      </transmit-time>
      <hang-time-warning>PT5S</hang-time-warning>
      <default-prose-per-packet-priority>
        <mcptt-private-call-signalling>5</mcptt-private-call-signalling>
        <mcptt-private-call-media>6</mcptt-private-call-media>
        <mcptt-emergency-private-call-signalling>1</mcptt-emergency-private-call-signalling>
        <mcptt-emergency-private-call-media>2</mcptt-emergency-private-call-media>
      </default-prose-per-packet-priority>
      <allow-log-metadata>false</allow-log-metadata>
    </off-network>
  </service-configuration-params>
</service-configuration-info>
