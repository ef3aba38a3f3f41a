<?xml version="1.0" encoding="UTF-8"?>
<mcvideo-user-profile xmlns="urn:3gpp:ns:mcvideo:user-profile:1.0"
                      xmlns:cp="urn:ietf:params:xml:ns:common-policy"
                      XUI-URI="sip:anna@example.org"
                      user-profile-index="3">
  <Name>Complete profile</Name>
  <Status>true</Status>
  <ProfileName>anna-day</ProfileName>
  <Pre-selected-indication/>
  <Common index="1">
    <MCVideoUserID entry-info="UsePreConfigured">
      <uri-entry>sip:anna@example.org</uri-entry>
      <display-name>Anna</display-name>
    </MCVideoUserID>
    <UserAlias>
      <alias-entry index="1">Alias one</alias-entry>
      <alias-entry index="2">Alias two</alias-entry>
    </UserAlias>
    <ParticipantType>First responder</ParticipantType>
    <MissionCriticalOrganization>Example Brigade</MissionCriticalOrganization>
    <PrivateCall>
      <PrivateCallList>
        <PrivateCallOnNetwork>
          <PrivateCallURI entry-info="UsePreConfigured">
            <uri-entry>sip:bert@example.org</uri-entry>
            <display-name>Bert</display-name>
          </PrivateCallURI>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-bert.example.org</uri-entry>
              <display-name>Server kms-bert</display-name>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </PrivateCallOnNetwork>
        <PrivateCallOnNetwork>
          <PrivateCallURI entry-info="UsePreConfigured">
            <uri-entry>sip:cleo@example.org</uri-entry>
            <display-name>Cleo</display-name>
          </PrivateCallURI>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-cleo.example.org</uri-entry>
              <display-name>Server kms-cleo</display-name>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </PrivateCallOnNetwork>
        <PrivateCallOffNetwork>
          <PrivateCallProSeUser>
            <DiscoveryGroupID>E00001</DiscoveryGroupID>
            <User-Info-ID>E00000000002</User-Info-ID>
          </PrivateCallProSeUser>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-hugo.example.org</uri-entry>
              <display-name>Server kms-hugo</display-name>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </PrivateCallOffNetwork>
        <PrivateCallOffNetwork>
          <PrivateCallProSeUser>
            <DiscoveryGroupID>F00001</DiscoveryGroupID>
            <User-Info-ID>F00000000002</User-Info-ID>
          </PrivateCallProSeUser>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-ines.example.org</uri-entry>
              <display-name>Server kms-ines</display-name>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </PrivateCallOffNetwork>
      </PrivateCallList>
      <EmergencyCall>
        <MCVideoPrivateRecipient>
          <entry index="1" entry-info="UsePreConfigured">
            <uri-entry>sip:dora@example.org</uri-entry>
            <display-name>Dora</display-name>
          </entry>
          <ProSeUserID-entry index="1">
            <DiscoveryGroupID>D00001</DiscoveryGroupID>
            <User-Info-ID>D00000000002</User-Info-ID>
          </ProSeUserID-entry>
        </MCVideoPrivateRecipient>
      </EmergencyCall>
    </PrivateCall>
    <MCVideo-group-call>
      <MaxSimultaneousCallsN6>4</MaxSimultaneousCallsN6>
      <EmergencyCall>
        <MCVideoGroupInitiation>
          <entry index="1" entry-info="DedicatedGroup">
            <uri-entry>sip:red@example.org</uri-entry>
            <display-name>Red</display-name>
          </entry>
        </MCVideoGroupInitiation>
      </EmergencyCall>
      <ImminentPerilCall>
        <MCVideoGroupInitiation>
          <entry index="1" entry-info="UseCurrentlySelectedGroup">
            <uri-entry>sip:green@example.org</uri-entry>
            <display-name>Green</display-name>
          </entry>
        </MCVideoGroupInitiation>
      </ImminentPerilCall>
      <EmergencyAlert>
        <entry index="1" entry-info="DedicatedGroup">
          <uri-entry>sip:blue@example.org</uri-entry>
          <display-name>Blue</display-name>
        </entry>
      </EmergencyAlert>
      <Priority>40</Priority>
    </MCVideo-group-call>
  </Common>
  <OnNetwork index="1">
    <MCVideoGroupInfo>
      <MCVideo-Group-ID entry-info="DedicatedGroup">
        <uri-entry>sip:red@example.org</uri-entry>
        <display-name>Red</display-name>
      </MCVideo-Group-ID>
      <GMS-Serv-Id entry-info="UsePreConfigured">
        <uri-entry>https://gms-red.example.org</uri-entry>
        <display-name>Server gms-red</display-name>
      </GMS-Serv-Id>
      <IdMS-Token-Endpoint entry-info="UsePreConfigured">
        <uri-entry>https://idms-red.example.org</uri-entry>
        <display-name>Server idms-red</display-name>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>11</RelativePresentationPriority>
      <GroupKMSURI entry-info="UsePreConfigured">
        <uri-entry>https://kms-red.example.org</uri-entry>
        <display-name>Server kms-red</display-name>
      </GroupKMSURI>
    </MCVideoGroupInfo>
    <MCVideoGroupInfo>
      <MCVideo-Group-ID entry-info="DedicatedGroup">
        <uri-entry>sip:green@example.org</uri-entry>
        <display-name>Green</display-name>
      </MCVideo-Group-ID>
      <GMS-Serv-Id entry-info="UsePreConfigured">
        <uri-entry>https://gms-green.example.org</uri-entry>
        <display-name>Server gms-green</display-name>
      </GMS-Serv-Id>
      <IdMS-Token-Endpoint entry-info="UsePreConfigured">
        <uri-entry>https://idms-green.example.org</uri-entry>
        <display-name>Server idms-green</display-name>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>12</RelativePresentationPriority>
      <GroupKMSURI entry-info="UsePreConfigured">
        <uri-entry>https://kms-green.example.org</uri-entry>
        <display-name>Server kms-green</display-name>
      </GroupKMSURI>
    </MCVideoGroupInfo>
    <MCVideoGroupInfo>
      <MCVideo-Group-ID entry-info="DedicatedGroup">
        <uri-entry>sip:blue@example.org</uri-entry>
        <display-name>Blue</display-name>
      </MCVideo-Group-ID>
      <GMS-Serv-Id entry-info="UsePreConfigured">
        <uri-entry>https://gms-blue.example.org</uri-entry>
        <display-name>Server gms-blue</display-name>
      </GMS-Serv-Id>
      <IdMS-Token-Endpoint entry-info="UsePreConfigured">
        <uri-entry>https://idms-blue.example.org</uri-entry>
        <display-name>Server idms-blue</display-name>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>13</RelativePresentationPriority>
      <GroupKMSURI entry-info="UsePreConfigured">
        <uri-entry>https://kms-blue.example.org</uri-entry>
        <display-name>Server kms-blue</display-name>
      </GroupKMSURI>
    </MCVideoGroupInfo>
    <MaxAffiliationsN2>5</MaxAffiliationsN2>
    <ImplicitAffiliations>
      <entry index="1" entry-info="DedicatedGroup">
        <uri-entry>sip:green@example.org</uri-entry>
        <display-name>Green</display-name>
      </entry>
      <entry index="2" entry-info="DedicatedGroup">
        <uri-entry>sip:blue@example.org</uri-entry>
        <display-name>Blue</display-name>
      </entry>
    </ImplicitAffiliations>
    <MaxSimultaneousVideoStreams>2</MaxSimultaneousVideoStreams>
    <PrivateEmergencyAlert>
      <entry index="1" entry-info="LocallyDetermined">
        <uri-entry>sip:egon@example.org</uri-entry>
        <display-name>Egon</display-name>
      </entry>
    </PrivateEmergencyAlert>
    <RemoteGroupSelectionURIList>
      <entry index="1" entry-info="UsePreConfigured">
        <uri-entry>sip:finn@example.org</uri-entry>
        <display-name>Finn</display-name>
      </entry>
      <entry index="2" entry-info="UsePreConfigured">
        <uri-entry>sip:gita@example.org</uri-entry>
        <display-name>Gita</display-name>
      </entry>
    </RemoteGroupSelectionURIList>
  </OnNetwork>
  <OffNetwork index="1">
    <MCVideoGroupInfo>
      <MCVideo-Group-ID entry-info="DedicatedGroup">
        <uri-entry>sip:amber@example.org</uri-entry>
        <display-name>Amber</display-name>
      </MCVideo-Group-ID>
      <GMS-Serv-Id entry-info="UsePreConfigured">
        <uri-entry>https://gms-amber.example.org</uri-entry>
        <display-name>Server gms-amber</display-name>
      </GMS-Serv-Id>
      <IdMS-Token-Endpoint entry-info="UsePreConfigured">
        <uri-entry>https://idms-amber.example.org</uri-entry>
        <display-name>Server idms-amber</display-name>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>21</RelativePresentationPriority>
      <GroupKMSURI entry-info="UsePreConfigured">
        <uri-entry>https://kms-amber.example.org</uri-entry>
        <display-name>Server kms-amber</display-name>
      </GroupKMSURI>
    </MCVideoGroupInfo>
    <MCVideoGroupInfo>
      <MCVideo-Group-ID entry-info="DedicatedGroup">
        <uri-entry>sip:violet@example.org</uri-entry>
        <display-name>Violet</display-name>
      </MCVideo-Group-ID>
      <GMS-Serv-Id entry-info="UsePreConfigured">
        <uri-entry>https://gms-violet.example.org</uri-entry>
        <display-name>Server gms-violet</display-name>
      </GMS-Serv-Id>
      <IdMS-Token-Endpoint entry-info="UsePreConfigured">
        <uri-entry>https://idms-violet.example.org</uri-entry>
        <display-name>Server idms-violet</display-name>
      </IdMS-Token-Endpoint>
      <RelativePresentationPriority>22</RelativePresentationPriority>
      <GroupKMSURI entry-info="UsePreConfigured">
        <uri-entry>https://kms-violet.example.org</uri-entry>
        <display-name>Server kms-violet</display-name>
      </GroupKMSURI>
    </MCVideoGroupInfo>
  </OffNetwork>
  <cp:ruleset>
    <cp:rule id="rule-1">
      <cp:conditions>
        <cp:identity>
          <cp:one id="sip:zoe@example.org"/>
          <cp:one id="sip:anna@example.org"/>
        </cp:identity>
      </cp:conditions>
      <cp:actions>
        <allow-emergency-group-call>true</allow-emergency-group-call>
        <allow-emergency-private-call>false</allow-emergency-private-call>
        <allow-imminent-peril-call>true</allow-imminent-peril-call>
        <allow-activate-emergency-alert>false</allow-activate-emergency-alert>
        <allow-cancel-group-emergency>true</allow-cancel-group-emergency>
        <allow-cancel-private-emergency-call>false</allow-cancel-private-emergency-call>
        <allow-cancel-imminent-peril>true</allow-cancel-imminent-peril>
        <allow-cancel-emergency-alert>true</allow-cancel-emergency-alert>
        <allow-private-call>true</allow-private-call>
        <allow-private-call-to-any-user>false</allow-private-call-to-any-user>
        <allow-private-call-participation>true</allow-private-call-participation>
        <allow-manual-commencement>false</allow-manual-commencement>
        <allow-automatic-commencement>true</allow-automatic-commencement>
        <allow-force-auto-answer>false</allow-force-auto-answer>
        <allow-failure-restriction>true</allow-failure-restriction>
        <allow-private-call-media-protection>false</allow-private-call-media-protection>
        <allow-query-availability-for-private-calls>true</allow-query-availability-for-private-calls>
        <allow-offnetwork>false</allow-offnetwork>
        <allow-manual-off-network-switch>true</allow-manual-off-network-switch>
        <allow-off-network-group-call-change-to-emergency>false</allow-off-network-group-call-change-to-emergency>
        <allow-presence-status>true</allow-presence-status>
        <allow-request-presence>false</allow-request-presence>
        <allow-request-affiliated-groups>true</allow-request-affiliated-groups>
        <allow-request-to-affiliate-other-users>false</allow-request-to-affiliate-other-users>
        <allow-recommend-to-affiliate-other-users>true</allow-recommend-to-affiliate-other-users>
        <allow-regroup>false</allow-regroup>
        <allow-create-group-broadcast-group>true</allow-create-group-broadcast-group>
        <allow-create-user-broadcast-group>false</allow-create-user-broadcast-group>
        <allow-revoke-transmit>true</allow-revoke-transmit>
        <allow-create-delete-user-alias>false</allow-create-delete-user-alias>
        <allow-enable-disable-user>true</allow-enable-disable-user>
        <allow-enable-disable-UE>false</allow-enable-disable-UE>
        <allow-imminent-peril-change>true</allow-imminent-peril-change>
      </cp:actions>
      <cp:transformations/>
    </cp:rule>
    <!-- This rule is for everyone but the owner, so it grants nothing here. -->
    <cp:rule id="rule-2">
      <cp:conditions>
        <cp:identity>
          <cp:many domain="example.org">
            <cp:except id="sip:anna@example.org"/>
            <cp:except id="sip:yuri@example.org"/>
          </cp:many>
          <cp:many>
            <cp:except domain="example.org"/>
          </cp:many>
        </cp:identity>
        <cp:identity>
          <cp:one id="sip:xena@example.org"/>
        </cp:identity>
      </cp:conditions>
      <cp:actions>
        <allow-emergency-private-call>true</allow-emergency-private-call>
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcvideo-user-profile>
