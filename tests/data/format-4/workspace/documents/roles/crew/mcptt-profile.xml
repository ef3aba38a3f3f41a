<?xml version="1.0" encoding="UTF-8"?>
<mcptt-user-profile xmlns="urn:3gpp:mcptt:user-profile:1.0"
                    xmlns:cp="urn:ietf:params:xml:ns:common-policy"
                    XUI-URI="{{user}}"
                    user-profile-index="1">
  <Name>crew</Name>
  <Status>true</Status>
  <Common index="1">
    <MCPTTUserID>
      <uri-entry>{{user}}</uri-entry>
      <display-name>{{name}}</display-name>
    </MCPTTUserID>
    <UserAlias>
      <alias-entry index="1">{{name}}</alias-entry>
    </UserAlias>
    <ParticipantType>crew</ParticipantType>
    <MissionCriticalOrganization>Brigade</MissionCriticalOrganization>
    <PrivateCall>
      <PrivateCallList>
        <PrivateCallURI>
          <uri-entry>{{user}}</uri-entry>
          <display-name>{{name}}</display-name>
        </PrivateCallURI>
        <PrivateCallProSeUser>
          <DiscoveryGroupID>000000</DiscoveryGroupID>
          <User-Info-ID>000000000000</User-Info-ID>
        </PrivateCallProSeUser>
      </PrivateCallList>
      <EmergencyCall>
        <MCPTTPrivateRecipient>
          <entry index="1" entry-info="LocallyDetermined">
            <uri-entry>{{user}}</uri-entry>
            <display-name>{{name}}</display-name>
          </entry>
          <ProSeUserID-entry index="1">
            <DiscoveryGroupID>000000</DiscoveryGroupID>
            <User-Info-ID>000000000000</User-Info-ID>
          </ProSeUserID-entry>
        </MCPTTPrivateRecipient>
      </EmergencyCall>
    </PrivateCall>
    <MCPTT-group-call>
      <MaxSimultaneousCallsN6>3</MaxSimultaneousCallsN6>
      <EmergencyCall>
        <MCPTTGroupInitiation>
          <entry index="1" entry-info="DedicatedGroup">
            <uri-entry>sip:dispatch@brigade.test</uri-entry>
            <display-name>dispatch</display-name>
          </entry>
        </MCPTTGroupInitiation>
      </EmergencyCall>
      <ImminentPerilCall>
        <MCPTTGroupInitiation>
          <entry index="1" entry-info="UseCurrentlySelectedGroup">
            <uri-entry>sip:dispatch@brigade.test</uri-entry>
            <display-name>dispatch</display-name>
          </entry>
        </MCPTTGroupInitiation>
      </ImminentPerilCall>
      <EmergencyAlert>
        <entry index="1" entry-info="DedicatedGroup">
          <uri-entry>sip:dispatch@brigade.test</uri-entry>
          <display-name>dispatch</display-name>
        </entry>
      </EmergencyAlert>
      <Priority>100</Priority>
    </MCPTT-group-call>
  </Common>
  <OnNetwork index="1">
    <MCPTTGroupInfo>
      <entry index="1">
        <uri-entry>sip:dispatch@brigade.test</uri-entry>
        <display-name>dispatch</display-name>
        <anyExt>
          <RelativePresentationPriority>100</RelativePresentationPriority>
        </anyExt>
      </entry>
      <entry index="2">
        <uri-entry>sip:hazmat@brigade.test</uri-entry>
        <display-name>hazmat</display-name>
        <anyExt>
          <RelativePresentationPriority>100</RelativePresentationPriority>
        </anyExt>
      </entry>
    </MCPTTGroupInfo>
    <MaxAffiliationsN2>8</MaxAffiliationsN2>
    <ImplicitAffiliations>
      <entry index="1">
        <uri-entry>sip:dispatch@brigade.test</uri-entry>
        <display-name>dispatch</display-name>
      </entry>
    </ImplicitAffiliations>
    <MaxSimultaneousTransmissionsN7>2</MaxSimultaneousTransmissionsN7>
    <PrivateEmergencyAlert>
      <entry index="1" entry-info="LocallyDetermined">
        <uri-entry>{{user}}</uri-entry>
        <display-name>{{name}}</display-name>
      </entry>
    </PrivateEmergencyAlert>
  </OnNetwork>
  <cp:ruleset>
    <cp:rule id="rule-1">
      <cp:actions>
        <allow-emergency-group-call>true</allow-emergency-group-call>
        <allow-emergency-private-call>true</allow-emergency-private-call>
        <allow-imminent-peril-call>true</allow-imminent-peril-call>
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
        <allow-cancel-private-emergency-call>true</allow-cancel-private-emergency-call>
        <allow-cancel-emergency-alert>true</allow-cancel-emergency-alert>
        <allow-private-call>true</allow-private-call>
        <allow-private-call-participation>true</allow-private-call-participation>
        <allow-manual-commencement>true</allow-manual-commencement>
        <allow-private-call-media-protection>true</allow-private-call-media-protection>
        <allow-presence-status>true</allow-presence-status>
        <allow-private-call-floor-control-protection>true</allow-private-call-floor-control-protection>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcptt-user-profile>
