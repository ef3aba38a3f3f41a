<?xml version="1.0" encoding="UTF-8"?>
<group xmlns="urn:oma:xml:poc:list-service"
       xmlns:rl="urn:ietf:params:xml:ns:resource-lists"
       xmlns:cp="urn:ietf:params:xml:ns:common-policy"
       xmlns:oxe="urn:oma:xml:xdm:extensions"
       xmlns:mcpttgi="urn:3gpp:ns:mcpttGroupInfo:1.0">
  <list-service uri="sip:fireground@fire.example.org">
    <display-name xml:lang="en">Fireground</display-name>
    <list>
      <entry uri="{{user}}">
        <rl:display-name>{{name}}</rl:display-name>
        <mcpttgi:user-priority>100</mcpttgi:user-priority>
        <mcpttgi:participant-type>first responder</mcpttgi:participant-type>
        <mcpttgi:mcvideo-mcvideo-id uri="{{user}}"/>
        <mcpttgi:mcdata-mcdata-id uri="{{user}}"/>
        <mcpttgi:mcdata-max-data-in-single-request>50000000</mcpttgi:mcdata-max-data-in-single-request>
        <mcpttgi:mcdata-max-time-in-single-request>PT120S</mcpttgi:mcdata-max-time-in-single-request>
      </entry>
      <!-- This one is for the role that its participant type names. -->
      <entry uri="{{user}}">
        <rl:display-name>{{name}}</rl:display-name>
        <mcpttgi:user-priority>150</mcpttgi:user-priority>
        <mcpttgi:participant-type>officer</mcpttgi:participant-type>
        <mcpttgi:mcvideo-mcvideo-id uri="{{user}}"/>
        <mcpttgi:mcdata-mcdata-id uri="{{user}}"/>
        <mcpttgi:mcdata-max-data-in-single-request>50000000</mcpttgi:mcdata-max-data-in-single-request>
        <mcpttgi:mcdata-max-time-in-single-request>PT120S</mcpttgi:mcdata-max-time-in-single-request>
      </entry>
      <entry uri="sip:control@fire.example.org">
        <rl:display-name>Fire Control</rl:display-name>
        <mcpttgi:user-priority>200</mcpttgi:user-priority>
        <mcpttgi:participant-type>dispatcher</mcpttgi:participant-type>
        <mcpttgi:mcvideo-mcvideo-id uri="sip:control@fire.example.org"/>
        <mcpttgi:mcdata-mcdata-id uri="sip:control@fire.example.org"/>
        <mcpttgi:mcdata-max-data-in-single-request>50000000</mcpttgi:mcdata-max-data-in-single-request>
        <mcpttgi:mcdata-max-time-in-single-request>PT120S</mcpttgi:mcdata-max-time-in-single-request>
      </entry>
    </list>
    <oxe:supported-services>
      <oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcptt">
        <oxe:group-media>
          <mcpttgi:mcptt-speech/>
        </oxe:group-media>
      </oxe:service>
      <oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcvideo">
        <oxe:group-media>
          <mcpttgi:mcvideo-video-media/>
        </oxe:group-media>
      </oxe:service>
      <oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcdata.sds"/>
      <oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcdata.fd"/>
    </oxe:supported-services>
    <mcpttgi:owner>Example Fire Service</mcpttgi:owner>
    <mcpttgi:level-within-group-hierarchy>1</mcpttgi:level-within-group-hierarchy>
    <mcpttgi:level-within-user-hierarchy>1</mcpttgi:level-within-user-hierarchy>
    <mcpttgi:on-network-invite-members>true</mcpttgi:on-network-invite-members>
    <mcpttgi:on-network-group-priority>220</mcpttgi:on-network-group-priority>
    <mcpttgi:preferred-voice-encodings>
      <mcpttgi:encoding name="AMR-WB"/>
    </mcpttgi:preferred-voice-encodings>
    <mcpttgi:protect-media>true</mcpttgi:protect-media>
    <mcpttgi:protect-floor-control-signalling>true</mcpttgi:protect-floor-control-signalling>
    <mcpttgi:on-network-hang-timer>PT30S</mcpttgi:on-network-hang-timer>
    <mcpttgi:on-network-maximum-duration>PT3600S</mcpttgi:on-network-maximum-duration>
    <mcpttgi:off-network-ProSe-layer-2-group-id>F1AE10</mcpttgi:off-network-ProSe-layer-2-group-id>
    <mcpttgi:off-network-PDN-type>IPv4</mcpttgi:off-network-PDN-type>
    <mcpttgi:off-network-IP-multicast-address>239.192.0.16</mcpttgi:off-network-IP-multicast-address>
    <mcpttgi:off-network-ProSe-relay-service-code>F1AE20</mcpttgi:off-network-ProSe-relay-service-code>
    <mcpttgi:off-network-hang-timer>PT30S</mcpttgi:off-network-hang-timer>
    <mcpttgi:off-network-maximum-duration>PT3600S</mcpttgi:off-network-maximum-duration>
    <mcpttgi:off-network-in-progress-emergency-state-cancellation-timeout>PT1800S</mcpttgi:off-network-in-progress-emergency-state-cancellation-timeout>
    <mcpttgi:off-network-in-progress-imminent-peril-state-cancellation-timeout>PT600S</mcpttgi:off-network-in-progress-imminent-peril-state-cancellation-timeout>
    <mcpttgi:off-network-queue-usage>true</mcpttgi:off-network-queue-usage>
    <mcpttgi:off-network-ProSe-signalling-PPPP>05</mcpttgi:off-network-ProSe-signalling-PPPP>
    <mcpttgi:off-network-ProSe-media-PPPP>06</mcpttgi:off-network-ProSe-media-PPPP>
    <mcpttgi:off-network-ProSe-emergency-call-signalling-PPPP>01</mcpttgi:off-network-ProSe-emergency-call-signalling-PPPP>
    <mcpttgi:off-network-ProSe-emergency-call-media-PPPP>02</mcpttgi:off-network-ProSe-emergency-call-media-PPPP>
    <mcpttgi:off-network-ProSe-imminent-peril-call-signalling-PPPP>03</mcpttgi:off-network-ProSe-imminent-peril-call-signalling-PPPP>
    <mcpttgi:off-network-ProSe-imminent-peril-call-media-PPPP>04</mcpttgi:off-network-ProSe-imminent-peril-call-media-PPPP>
    <mcpttgi:mcvideo-on-network-invite-members>false</mcpttgi:mcvideo-on-network-invite-members>
    <mcpttgi:mcvideo-on-network-group-priority>220</mcpttgi:mcvideo-on-network-group-priority>
    <mcpttgi:mcvideo-on-network-maximum-duration>PT3600S</mcpttgi:mcvideo-on-network-maximum-duration>
    <mcpttgi:mcvideo-maximum-simultaneous-mcvideo-transmitting-group-members>2</mcpttgi:mcvideo-maximum-simultaneous-mcvideo-transmitting-group-members>
    <mcpttgi:mcvideo-protect-media>true</mcpttgi:mcvideo-protect-media>
    <mcpttgi:mcvideo-protect-transmission-control>true</mcpttgi:mcvideo-protect-transmission-control>
    <mcpttgi:mcvideo-preferred-audio-encodings>
      <mcpttgi:encoding name="AMR-WB"/>
    </mcpttgi:mcvideo-preferred-audio-encodings>
    <mcpttgi:mcvideo-preferred-video-encodings>
      <mcpttgi:encoding name="H264"/>
    </mcpttgi:mcvideo-preferred-video-encodings>
    <mcpttgi:mcvideo-preferred-video-resolutions>1280x720</mcpttgi:mcvideo-preferred-video-resolutions>
    <mcpttgi:mcvideo-preferred-video-frame-rate>25</mcpttgi:mcvideo-preferred-video-frame-rate>
    <mcpttgi:mcvideo-urgent-real-time-video-mode>true</mcpttgi:mcvideo-urgent-real-time-video-mode>
    <mcpttgi:mcvideo-non-urgent-real-time-video-mode>true</mcpttgi:mcvideo-non-urgent-real-time-video-mode>
    <mcpttgi:mcvideo-active-real-time-video-mode>non-urgent-real-time</mcpttgi:mcvideo-active-real-time-video-mode>
    <mcpttgi:mcvideo-off-network-arbitration-approach>self</mcpttgi:mcvideo-off-network-arbitration-approach>
    <mcpttgi:mcvideo-off-network-maximum-simultaneous-transmissions>2</mcpttgi:mcvideo-off-network-maximum-simultaneous-transmissions>
    <mcpttgi:mcvideo-off-network-maximum-duration>PT3600S</mcpttgi:mcvideo-off-network-maximum-duration>
    <mcpttgi:mcvideo-off-network-in-progress-emergency-state-cancellation-timeout>PT1800S</mcpttgi:mcvideo-off-network-in-progress-emergency-state-cancellation-timeout>
    <mcpttgi:mcvideo-off-network-in-progress-imminent-peril-state-cancellation-timeout>PT600S</mcpttgi:mcvideo-off-network-in-progress-imminent-peril-state-cancellation-timeout>
    <mcpttgi:mcvideo-off-network-ProSe-signalling-PPPP>05</mcpttgi:mcvideo-off-network-ProSe-signalling-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-media-PPPP>06</mcpttgi:mcvideo-off-network-ProSe-media-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-emergency-call-signalling-PPPP>01</mcpttgi:mcvideo-off-network-ProSe-emergency-call-signalling-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-emergency-call-media-PPPP>02</mcpttgi:mcvideo-off-network-ProSe-emergency-call-media-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-signalling-PPPP>03</mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-signalling-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-media-PPPP>04</mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-media-PPPP>
    <mcpttgi:mcdata-allow-short-data-service>true</mcpttgi:mcdata-allow-short-data-service>
    <mcpttgi:mcdata-allow-file-distribution>true</mcpttgi:mcdata-allow-file-distribution>
    <mcpttgi:mcdata-protect-media>true</mcpttgi:mcdata-protect-media>
    <mcpttgi:mcdata-protect-transmission-control>true</mcpttgi:mcdata-protect-transmission-control>
    <mcpttgi:mcdata-default-charset>106</mcpttgi:mcdata-default-charset>
    <mcpttgi:mcdata-on-network-group-priority>220</mcpttgi:mcdata-on-network-group-priority>
    <mcpttgi:mcdata-on-network-max-data-size-for-SDS>1000</mcpttgi:mcdata-on-network-max-data-size-for-SDS>
    <mcpttgi:mcdata-on-network-max-data-size-for-FD>10000000</mcpttgi:mcdata-on-network-max-data-size-for-FD>
    <mcpttgi:mcdata-on-network-max-data-size-auto-recv>1000000</mcpttgi:mcdata-on-network-max-data-size-auto-recv>
    <mcpttgi:mcdata-off-network-ProSe-signalling-PPPP>07</mcpttgi:mcdata-off-network-ProSe-signalling-PPPP>
    <mcpttgi:mcdata-off-network-ProSe-media-PPPP>08</mcpttgi:mcdata-off-network-ProSe-media-PPPP>
    <cp:ruleset>
      <cp:rule id="rule-1">
        <cp:conditions>
          <is-list-member/>
        </cp:conditions>
        <cp:actions>
          <mcpttgi:allow-MCPTT-emergency-call>true</mcpttgi:allow-MCPTT-emergency-call>
          <mcpttgi:allow-imminent-peril-call>true</mcpttgi:allow-imminent-peril-call>
          <mcpttgi:allow-MCPTT-emergency-alert>true</mcpttgi:allow-MCPTT-emergency-alert>
          <allow-initiate-conference>true</allow-initiate-conference>
          <join-handling>true</join-handling>
          <mcpttgi:on-network-allow-getting-member-list>true</mcpttgi:on-network-allow-getting-member-list>
          <mcpttgi:on-network-allow-getting-affiliation-list>true</mcpttgi:on-network-allow-getting-affiliation-list>
          <mcpttgi:on-network-allow-conference-state>true</mcpttgi:on-network-allow-conference-state>
          <mcpttgi:mcvideo-allow-emergency-call>true</mcpttgi:mcvideo-allow-emergency-call>
          <mcpttgi:mcvideo-allow-imminent-peril-call>true</mcpttgi:mcvideo-allow-imminent-peril-call>
          <mcpttgi:mcvideo-allow-emergency-alert>true</mcpttgi:mcvideo-allow-emergency-alert>
          <mcpttgi:mcdata-allow-transmit-data-in-this-group>true</mcpttgi:mcdata-allow-transmit-data-in-this-group>
          <mcpttgi:mcdata-allow-emergency-alert>true</mcpttgi:mcdata-allow-emergency-alert>
        </cp:actions>
      </cp:rule>
    </cp:ruleset>
  </list-service>
</group>
