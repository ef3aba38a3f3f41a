<?xml version="1.0" encoding="UTF-8"?>
<mcptt-user-profile xmlns="urn:3gpp:mcptt:user-profile:1.0"
                    xmlns:cp="urn:ietf:params:xml:ns:common-policy"
                    XUI-URI="{{user}}"
                    user-profile-index="1">
  <Name>Firefighter</Name>
  <Status>true</Status>
  <ProfileName>mcptt-firefighter</ProfileName>
  <Pre-selected-indication/>
  <Common index="1">
    <MCPTTUserID>
      <uri-entry>{{user}}</uri-entry>
      <display-name>{{name}}</display-name>
    </MCPTTUserID>
    <UserAlias>
      <alias-entry index="1">{{name}}</alias-entry>
    </UserAlias>
    <ParticipantType>Firefighter</ParticipantType>
    <MissionCriticalOrganization>Example Fire Service</MissionCriticalOrganization>
    <PrivateCall>
      <PrivateCallList>
        <PrivateCallURI>
          <uri-entry>sip:control@fire.example.org</uri-entry>
          <display-name>Fire Control</display-name>
        </PrivateCallURI>
        <PrivateCallURI>
          <uri-entry>sip:duty-chief@fire.example.org</uri-entry>
          <display-name>Duty Chief</display-name>
        </PrivateCallURI>
        <PrivateCallProSeUser>
          <DiscoveryGroupID>F1AE01</DiscoveryGroupID>
          <User-Info-ID>F1AE0000000C</User-Info-ID>
        </PrivateCallProSeUser>
        <PrivateCallProSeUser>
          <DiscoveryGroupID>F1AE01</DiscoveryGroupID>
          <User-Info-ID>F1AE0000000B</User-Info-ID>
        </PrivateCallProSeUser>
      </PrivateCallList>
      <EmergencyCall>
        <MCPTTPrivateRecipient>
          <entry index="1" entry-info="UsePreConfigured">
            <uri-entry>sip:control@fire.example.org</uri-entry>
            <display-name>Fire Control</display-name>
          </entry>
          <ProSeUserID-entry index="1">
            <DiscoveryGroupID>F1AE01</DiscoveryGroupID>
            <User-Info-ID>F1AE0000000C</User-Info-ID>
          </ProSeUserID-entry>
        </MCPTTPrivateRecipient>
      </EmergencyCall>
    </PrivateCall>
    <MCPTT-group-call>
      <MaxSimultaneousCallsN6>3</MaxSimultaneousCallsN6>
      <EmergencyCall>
        <MCPTTGroupInitiation>
          <entry index="1" entry-info="DedicatedGroup">
            <uri-entry>sip:dispatch@fire.example.org</uri-entry>
            <display-name>Dispatch</display-name>
          </entry>
        </MCPTTGroupInitiation>
      </EmergencyCall>
      <ImminentPerilCall>
        <MCPTTGroupInitiation>
          <entry index="1" entry-info="UseCurrentlySelectedGroup">
            <uri-entry>sip:dispatch@fire.example.org</uri-entry>
            <display-name>Dispatch</display-name>
          </entry>
        </MCPTTGroupInitiation>
      </ImminentPerilCall>
      <EmergencyAlert>
        <entry index="1" entry-info="DedicatedGroup">
          <uri-entry>sip:dispatch@fire.example.org</uri-entry>
          <display-name>Dispatch</display-name>
        </entry>
      </EmergencyAlert>
      <Priority>100</Priority>
    </MCPTT-group-call>
  </Common>
  <OnNetwork index="1">
    <MCPTTGroupInfo>
      <entry index="1">
        <uri-entry>sip:dispatch@fire.example.org</uri-entry>
        <display-name>Dispatch</display-name>
        <anyExt>
          <GroupServerInfo>
            <GMS-Serv-Id>
              <uri-entry>https://gms.fire.example.org</uri-entry>
            </GMS-Serv-Id>
            <IDMS-token-endpoint>
              <uri-entry>https://idms.fire.example.org/token</uri-entry>
            </IDMS-token-endpoint>
            <GroupKMSURI>
              <uri-entry>https://kms.fire.example.org</uri-entry>
            </GroupKMSURI>
          </GroupServerInfo>
          <RelativePresentationPriority>200</RelativePresentationPriority>
        </anyExt>
      </entry>
      <entry index="2">
        <uri-entry>sip:fireground@fire.example.org</uri-entry>
        <display-name>Fireground</display-name>
        <anyExt>
          <GroupServerInfo>
            <GMS-Serv-Id>
              <uri-entry>https://gms.fire.example.org</uri-entry>
            </GMS-Serv-Id>
            <IDMS-token-endpoint>
              <uri-entry>https://idms.fire.example.org/token</uri-entry>
            </IDMS-token-endpoint>
            <GroupKMSURI>
              <uri-entry>https://kms.fire.example.org</uri-entry>
            </GroupKMSURI>
          </GroupServerInfo>
          <RelativePresentationPriority>250</RelativePresentationPriority>
        </anyExt>
      </entry>
      <entry index="3">
        <uri-entry>sip:station-{{station}}@fire.example.org</uri-entry>
        <display-name>Home station</display-name>
        <anyExt>
          <GroupServerInfo>
            <GMS-Serv-Id>
              <uri-entry>https://gms.fire.example.org</uri-entry>
            </GMS-Serv-Id>
            <IDMS-token-endpoint>
              <uri-entry>https://idms.fire.example.org/token</uri-entry>
            </IDMS-token-endpoint>
            <GroupKMSURI>
              <uri-entry>https://kms.fire.example.org</uri-entry>
            </GroupKMSURI>
          </GroupServerInfo>
          <RelativePresentationPriority>50</RelativePresentationPriority>
        </anyExt>
      </entry>
    </MCPTTGroupInfo>
    <MaxAffiliationsN2>8</MaxAffiliationsN2>
    <ImplicitAffiliations>
      <entry index="1">
        <uri-entry>sip:dispatch@fire.example.org</uri-entry>
        <display-name>Dispatch</display-name>
      </entry>
      <entry index="2">
        <uri-entry>sip:fireground@fire.example.org</uri-entry>
        <display-name>Fireground</display-name>
      </entry>
    </ImplicitAffiliations>
    <MaxSimultaneousTransmissionsN7>2</MaxSimultaneousTransmissionsN7>
    <PrivateEmergencyAlert>
      <entry index="1" entry-info="UsePreConfigured">
        <uri-entry>sip:control@fire.example.org</uri-entry>
        <display-name>Fire Control</display-name>
      </entry>
    </PrivateEmergencyAlert>
  </OnNetwork>
  <OffNetwork index="1">
    <MCPTTGroupInfo>
      <entry index="1">
        <uri-entry>sip:fireground@fire.example.org</uri-entry>
        <display-name>Fireground</display-name>
        <anyExt>
          <GroupServerInfo>
            <GMS-Serv-Id>
              <uri-entry>https://gms.fire.example.org</uri-entry>
            </GMS-Serv-Id>
            <IDMS-token-endpoint>
              <uri-entry>https://idms.fire.example.org/token</uri-entry>
            </IDMS-token-endpoint>
            <GroupKMSURI>
              <uri-entry>https://kms.fire.example.org</uri-entry>
            </GroupKMSURI>
          </GroupServerInfo>
          <RelativePresentationPriority>250</RelativePresentationPriority>
        </anyExt>
      </entry>
    </MCPTTGroupInfo>
    <User-Info-ID>{{prose_id}}</User-Info-ID>
  </OffNetwork>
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
        <allow-offnetwork>true</allow-offnetwork>
        <allow-manual-off-network-switch>true</allow-manual-off-network-switch>
        <allow-off-network-group-call-change-to-emergency>true</allow-off-network-group-call-change-to-emergency>
        <allow-presence-status>true</allow-presence-status>
        <allow-imminent-peril-change>true</allow-imminent-peril-change>
        <allow-private-call-floor-control-protection>true</allow-private-call-floor-control-protection>
        <allow-listen-both-overriding-and-overridden>true</allow-listen-both-overriding-and-overridden>
        <allow-transmit-during-override>true</allow-transmit-during-override>
        <anyExt>
          <allow-request-private-call-call-back>true</allow-request-private-call-call-back>
          <allow-cancel-private-call-call-back>true</allow-cancel-private-call-call-back>
        </anyExt>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcptt-user-profile>
