<?xml version="1.0" encoding="UTF-8"?>
<group xmlns="urn:oma:xml:poc:list-service"
       xmlns:rl="urn:ietf:params:xml:ns:resource-lists"
       xmlns:cp="urn:ietf:params:xml:ns:common-policy"
       xmlns:oxe="urn:oma:xml:xdm:extensions"
       xmlns:mcpttgi="urn:3gpp:ns:mcpttGroupInfo:1.0">
  <list-service uri="sip:dispatch@fire.example.org">
    <display-name xml:lang="en">Dispatch</display-name>
    <list>
      <entry uri="{{user}}">
        <rl:display-name>{{name}}</rl:display-name>
        <mcpttgi:user-priority>100</mcpttgi:user-priority>
        <mcpttgi:participant-type>first responder</mcpttgi:participant-type>
        <mcpttgi:mcdata-mcdata-id uri="{{user}}"/>
        <mcpttgi:mcdata-max-data-in-single-request>50000000</mcpttgi:mcdata-max-data-in-single-request>
        <mcpttgi:mcdata-max-time-in-single-request>PT120S</mcpttgi:mcdata-max-time-in-single-request>
      </entry>
      <!-- This one is for the role that its participant type names. -->
      <entry uri="{{user}}">
        <rl:display-name>{{name}}</rl:display-name>
        <mcpttgi:user-priority>150</mcpttgi:user-priority>
        <mcpttgi:participant-type>officer</mcpttgi:participant-type>
        <mcpttgi:mcdata-mcdata-id uri="{{user}}"/>
        <mcpttgi:mcdata-max-data-in-single-request>50000000</mcpttgi:mcdata-max-data-in-single-request>
        <mcpttgi:mcdata-max-time-in-single-request>PT120S</mcpttgi:mcdata-max-time-in-single-request>
      </entry>
      <entry uri="sip:control@fire.example.org">
        <rl:display-name>Fire Control</rl:display-name>
        <mcpttgi:user-priority>200</mcpttgi:user-priority>
        <mcpttgi:participant-type>dispatcher</mcpttgi:participant-type>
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
      <oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcdata.sds"/>
      <oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcdata.fd"/>
    </oxe:supported-services>
    <mcpttgi:owner>Example Fire Service</mcpttgi:owner>
    <mcpttgi:level-within-group-hierarchy>1</mcpttgi:level-within-group-hierarchy>
    <mcpttgi:level-within-user-hierarchy>1</mcpttgi:level-within-user-hierarchy>
    <mcpttgi:on-network-invite-members>true</mcpttgi:on-network-invite-members>
    <mcpttgi:on-network-group-priority>200</mcpttgi:on-network-group-priority>
    <mcpttgi:preferred-voice-encodings>
      <mcpttgi:encoding name="AMR-WB"/>
    </mcpttgi:preferred-voice-encodings>
    <mcpttgi:protect-media>true</mcpttgi:protect-media>
    <mcpttgi:protect-floor-control-signalling>true</mcpttgi:protect-floor-control-signalling>
    <mcpttgi:on-network-hang-timer>PT30S</mcpttgi:on-network-hang-timer>
    <mcpttgi:on-network-maximum-duration>PT3600S</mcpttgi:on-network-maximum-duration>
    <mcpttgi:mcdata-allow-short-data-service>true</mcpttgi:mcdata-allow-short-data-service>
    <mcpttgi:mcdata-allow-file-distribution>true</mcpttgi:mcdata-allow-file-distribution>
    <mcpttgi:mcdata-protect-media>true</mcpttgi:mcdata-protect-media>
    <mcpttgi:mcdata-protect-transmission-control>true</mcpttgi:mcdata-protect-transmission-control>
    <mcpttgi:mcdata-default-charset>106</mcpttgi:mcdata-default-charset>
    <mcpttgi:mcdata-on-network-group-priority>200</mcpttgi:mcdata-on-network-group-priority>
    <mcpttgi:mcdata-on-network-max-data-size-for-SDS>1000</mcpttgi:mcdata-on-network-max-data-size-for-SDS>
    <mcpttgi:mcdata-on-network-max-data-size-for-FD>10000000</mcpttgi:mcdata-on-network-max-data-size-for-FD>
    <mcpttgi:mcdata-on-network-max-data-size-auto-recv>1000000</mcpttgi:mcdata-on-network-max-data-size-auto-recv>
    <mcpttgi:mcdata-allow-enhanced-status>true</mcpttgi:mcdata-allow-enhanced-status>
    <mcpttgi:mcdata-enhanced-status-operational-values>
      <mcpttgi:status>
        <mcpttgi:id>1</mcpttgi:id>
        <mcpttgi:shortText>
          <mcpttgi:langType>en</mcpttgi:langType>
          <mcpttgi:langText>Available</mcpttgi:langText>
        </mcpttgi:shortText>
        <mcpttgi:description>
          <mcpttgi:langType>en</mcpttgi:langType>
          <mcpttgi:langText>Ready to be sent to an incident</mcpttgi:langText>
        </mcpttgi:description>
      </mcpttgi:status>
      <mcpttgi:status>
        <mcpttgi:id>2</mcpttgi:id>
        <mcpttgi:shortText>
          <mcpttgi:langType>en</mcpttgi:langType>
          <mcpttgi:langText>En route</mcpttgi:langText>
        </mcpttgi:shortText>
        <mcpttgi:description>
          <mcpttgi:langType>en</mcpttgi:langType>
          <mcpttgi:langText>On the way to the incident</mcpttgi:langText>
        </mcpttgi:description>
      </mcpttgi:status>
      <mcpttgi:status>
        <mcpttgi:id>3</mcpttgi:id>
        <mcpttgi:shortText>
          <mcpttgi:langType>en</mcpttgi:langType>
          <mcpttgi:langText>On scene</mcpttgi:langText>
        </mcpttgi:shortText>
        <mcpttgi:description>
          <mcpttgi:langType>en</mcpttgi:langType>
          <mcpttgi:langText>Arrived at the incident</mcpttgi:langText>
        </mcpttgi:description>
      </mcpttgi:status>
    </mcpttgi:mcdata-enhanced-status-operational-values>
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
          <mcpttgi:mcdata-allow-transmit-data-in-this-group>true</mcpttgi:mcdata-allow-transmit-data-in-this-group>
          <mcpttgi:mcdata-allow-emergency-alert>true</mcpttgi:mcdata-allow-emergency-alert>
        </cp:actions>
      </cp:rule>
    </cp:ruleset>
  </list-service>
</group>
