<?xml version="1.0" encoding="UTF-8"?>
<service-configuration-info xmlns="urn:3gpp:ns:mcdataServiceConfig:1.0">
  <service-configuration-params domain="example.org">
    <common>
      <tx-and-rx-control>
        <time-temp-data-waiting>PT3600S</time-temp-data-waiting>
        <time-periodic-announcement>PT60S</time-periodic-announcement>
      </tx-and-rx-control>
    </common>
    <off-network>
      <default-prose-per-packet-priority>
        <mcdata-one-to-one-call-signalling>7</mcdata-one-to-one-call-signalling>
        <mcdata-one-to-one-call-media>8</mcdata-one-to-one-call-media>
      </default-prose-per-packet-priority>
    </off-network>
  </service-configuration-params>
</service-configuration-info>
