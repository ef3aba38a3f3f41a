<?xml version="1.0" encoding="UTF-8"?>
<mcdata-user-profile xmlns="urn:3gpp:ns:mcdata:user-profile:1.0"
                     xmlns:cp="urn:ietf:params:xml:ns:common-policy"
                     XUI-URI="sip:anna@example.org"
                     user-profile-index="3">
  <Name>Complete profile</Name>
  <Status>true</Status>
  <ProfileName>anna-day</ProfileName>
  <Pre-selected-indication/>
  <Common index="1">
    <MCDataUserID entry-info="UsePreConfigured">
      <uri-entry>sip:anna@example.org</uri-entry>
      <display-name>Anna</display-name>
    </MCDataUserID>
    <UserAlias>
      <alias-entry index="1">Alias one</alias-entry>
      <alias-entry index="2">Alias two</alias-entry>
    </UserAlias>
    <ParticipantType>First responder</ParticipantType>
    <MissionCriticalOrganization>Example Brigade</MissionCriticalOrganization>
    <MCDataUserID-KMSURI entry-info="UsePreConfigured">
      <uri-entry>https://kms-anna.example.org</uri-entry>
      <display-name>Server kms-anna</display-name>
    </MCDataUserID-KMSURI>
    <FileDistribution>
      <FD-Cancel-List-Entry>
        <MCData-ID entry-info="UsePreConfigured">
          <uri-entry>sip:hugo@example.org</uri-entry>
          <display-name>Hugo</display-name>
        </MCData-ID>
        <MCData-ID-KMSURI entry-info="UsePreConfigured">
          <uri-entry>https://kms-hugo.example.org</uri-entry>
          <display-name>Server kms-hugo</display-name>
        </MCData-ID-KMSURI>
      </FD-Cancel-List-Entry>
      <FD-Cancel-List-Entry>
        <MCData-ID entry-info="UsePreConfigured">
          <uri-entry>sip:ines@example.org</uri-entry>
          <display-name>Ines</display-name>
        </MCData-ID>
        <MCData-ID-KMSURI entry-info="UsePreConfigured">
          <uri-entry>https://kms-ines.example.org</uri-entry>
          <display-name>Server kms-ines</display-name>
        </MCData-ID-KMSURI>
      </FD-Cancel-List-Entry>
    </FileDistribution>
    <TxRxControl>
      <MaxData1To1>25</MaxData1To1>
      <MaxTime1To1>PT2M</MaxTime1To1>
      <TxReleaseList>
        <entry index="1" entry-info="UsePreConfigured">
          <uri-entry>sip:jon@example.org</uri-entry>
          <display-name>Jon</display-name>
        </entry>
        <entry index="2" entry-info="UsePreConfigured">
          <uri-entry>sip:kim@example.org</uri-entry>
          <display-name>Kim</display-name>
        </entry>
      </TxReleaseList>
    </TxRxControl>
    <GroupEmergencyAlert>
      <entry index="1" entry-info="DedicatedGroup">
        <uri-entry>sip:red@example.org</uri-entry>
        <display-name>Red</display-name>
      </entry>
    </GroupEmergencyAlert>
    <One-to-One-Communication>
      <One-to-One-CommunicationListEntry>
        <MCData-ID entry-info="UsePreConfigured">
          <uri-entry>sip:bert@example.org</uri-entry>
          <display-name>Bert</display-name>
          <anyExt>
            <IPInformation>
              <IPInformationListEntry>
                <IPv4Address>192.0.2.7</IPv4Address>
              </IPInformationListEntry>
              <IPInformationListEntry>
                <IPv6Address>2001:db8::7</IPv6Address>
              </IPInformationListEntry>
              <IPInformationListEntry>
                <FQDN>pump.example.org</FQDN>
              </IPInformationListEntry>
            </IPInformation>
          </anyExt>
        </MCData-ID>
        <ProSeUserID-entry index="1">
          <DiscoveryGroupID>B00001</DiscoveryGroupID>
          <ApplicationLayerGroupID>B00003</ApplicationLayerGroupID>
          <User-Info-ID>B00000000002</User-Info-ID>
        </ProSeUserID-entry>
        <MCData-ID-KMSURI entry-info="UsePreConfigured">
          <uri-entry>https://kms-bert.example.org</uri-entry>
          <display-name>Server kms-bert</display-name>
        </MCData-ID-KMSURI>
      </One-to-One-CommunicationListEntry>
      <One-to-One-CommunicationListEntry>
        <MCData-ID entry-info="UsePreConfigured">
          <uri-entry>sip:cleo@example.org</uri-entry>
          <display-name>Cleo</display-name>
          <anyExt>
            <IPInformation>
              <IPInformationListEntry>
                <IPv4Address>198.51.100.0/24</IPv4Address>
              </IPInformationListEntry>
            </IPInformation>
          </anyExt>
        </MCData-ID>
        <ProSeUserID-entry index="1">
          <DiscoveryGroupID>C00001</DiscoveryGroupID>
          <ApplicationLayerGroupID>C00003</ApplicationLayerGroupID>
          <User-Info-ID>C00000000002</User-Info-ID>
        </ProSeUserID-entry>
        <MCData-ID-KMSURI entry-info="UsePreConfigured">
          <uri-entry>https://kms-cleo.example.org</uri-entry>
          <display-name>Server kms-cleo</display-name>
        </MCData-ID-KMSURI>
      </One-to-One-CommunicationListEntry>
      <anyExt>
        <EmergencyCall>
          <MCDataGroupInitiation>
            <entry index="1" entry-info="DedicatedGroup">
              <uri-entry>sip:red@example.org</uri-entry>
              <display-name>Red</display-name>
            </entry>
          </MCDataGroupInitiation>
          <MCDataPrivateRecipient>
            <entry index="1" entry-info="UsePreConfigured">
              <uri-entry>sip:sara@example.org</uri-entry>
              <display-name>Sara</display-name>
            </entry>
            <ProSeUserID-entry index="1">
              <DiscoveryGroupID>D10001</DiscoveryGroupID>
              <ApplicationLayerGroupID>D10003</ApplicationLayerGroupID>
              <User-Info-ID>D10000000002</User-Info-ID>
            </ProSeUserID-entry>
          </MCDataPrivateRecipient>
        </EmergencyCall>
      </anyExt>
    </One-to-One-Communication>
  </Common>
  <OnNetwork index="1">
    <MCDataGroupInfo>
      <MCData-Group-ID entry-info="DedicatedGroup">
        <uri-entry>sip:red@example.org</uri-entry>
        <display-name>Red</display-name>
        <anyExt>
          <RulesForAffiliation>
            <ListOfLocationCriteria>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>4000001</Longitude>
                    <Latitude>4001014</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4002027</Longitude>
                    <Latitude>4003040</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4004053</Longitude>
                    <Latitude>4005066</Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>4006079</Longitude>
                    <Latitude>4007092</Latitude>
                  </Center>
                  <Radius>1</Radius>
                  <OffsetAngle>2</OffsetAngle>
                  <IncludedAngle>3</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>4</MinimumSpeed>
                    <MaximumSpeed>5</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>100</MinimumHeading>
                    <MaximumHeading>103</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>4008105</Longitude>
                    <Latitude>4009118</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4010131</Longitude>
                    <Latitude>4011144</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4012157</Longitude>
                    <Latitude>4013170</Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>4014183</Longitude>
                    <Latitude>4015196</Latitude>
                  </Center>
                  <Radius>6</Radius>
                  <OffsetAngle>7</OffsetAngle>
                  <IncludedAngle>8</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>9</MinimumSpeed>
                    <MaximumSpeed>10</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>106</MinimumHeading>
                    <MaximumHeading>109</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </ListOfLocationCriteria>
            <ListOfActiveFunctionalAliasCriteria>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:commander@example.org</uri-entry>
                <display-name>Commander</display-name>
              </entry>
              <entry index="2" entry-info="UsePreConfigured">
                <uri-entry>sip:driver@example.org</uri-entry>
                <display-name>Driver</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForAffiliation>
          <RulesForAffiliation>
            <ListOfActiveFunctionalAliasCriteria>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:medic@example.org</uri-entry>
                <display-name>Medic</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForAffiliation>
          <RulesForDeaffiliation>
            <ListOfLocationCriteria>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>4016209</Longitude>
                    <Latitude>4017222</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4018235</Longitude>
                    <Latitude>4019248</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4020261</Longitude>
                    <Latitude>4021274</Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>4022287</Longitude>
                    <Latitude>4023300</Latitude>
                  </Center>
                  <Radius>11</Radius>
                  <OffsetAngle>12</OffsetAngle>
                  <IncludedAngle>13</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>14</MinimumSpeed>
                    <MaximumSpeed>15</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>112</MinimumHeading>
                    <MaximumHeading>115</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>4024313</Longitude>
                    <Latitude>4025326</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4026339</Longitude>
                    <Latitude>4027352</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4028365</Longitude>
                    <Latitude>4029378</Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>4030391</Longitude>
                    <Latitude>4031404</Latitude>
                  </Center>
                  <Radius>16</Radius>
                  <OffsetAngle>17</OffsetAngle>
                  <IncludedAngle>18</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>19</MinimumSpeed>
                    <MaximumSpeed>20</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>118</MinimumHeading>
                    <MaximumHeading>121</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </ListOfLocationCriteria>
            <ListOfActiveFunctionalAliasCriteria>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:reserve@example.org</uri-entry>
                <display-name>Reserve</display-name>
              </entry>
              <entry index="2" entry-info="UsePreConfigured">
                <uri-entry>sip:trainee@example.org</uri-entry>
                <display-name>Trainee</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForDeaffiliation>
          <manual-deaffiliation-not-allowed-if-affiliation-rules-are-met>true</manual-deaffiliation-not-allowed-if-affiliation-rules-are-met>
        </anyExt>
      </MCData-Group-ID>
      <GMS-App-Serv-Id entry-info="UsePreConfigured">
        <uri-entry>https://gms-red.example.org</uri-entry>
        <display-name>Server gms-red</display-name>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint entry-info="UsePreConfigured">
        <uri-entry>https://idms-red.example.org</uri-entry>
        <display-name>Server idms-red</display-name>
      </IdMS-Token-Endpoint>
      <GroupKMSURI entry-info="UsePreConfigured">
        <uri-entry>https://kms-red.example.org</uri-entry>
        <display-name>Server kms-red</display-name>
      </GroupKMSURI>
      <RelativePresentationPriority>11</RelativePresentationPriority>
      <anyExt>
        <allow-store-group-comm-in-msgstore>false</allow-store-group-comm-in-msgstore>
      </anyExt>
    </MCDataGroupInfo>
    <MCDataGroupInfo>
      <MCData-Group-ID entry-info="DedicatedGroup">
        <uri-entry>sip:green@example.org</uri-entry>
        <display-name>Green</display-name>
        <anyExt>
          <RulesForAffiliation>
            <ListOfActiveFunctionalAliasCriteria>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:diver@example.org</uri-entry>
                <display-name>Diver</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForAffiliation>
          <manual-deaffiliation-not-allowed-if-affiliation-rules-are-met>false</manual-deaffiliation-not-allowed-if-affiliation-rules-are-met>
        </anyExt>
      </MCData-Group-ID>
      <GMS-App-Serv-Id entry-info="UsePreConfigured">
        <uri-entry>https://gms-green.example.org</uri-entry>
        <display-name>Server gms-green</display-name>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint entry-info="UsePreConfigured">
        <uri-entry>https://idms-green.example.org</uri-entry>
        <display-name>Server idms-green</display-name>
      </IdMS-Token-Endpoint>
      <GroupKMSURI entry-info="UsePreConfigured">
        <uri-entry>https://kms-green.example.org</uri-entry>
        <display-name>Server kms-green</display-name>
      </GroupKMSURI>
      <RelativePresentationPriority>12</RelativePresentationPriority>
      <anyExt>
        <allow-store-group-comm-in-msgstore>true</allow-store-group-comm-in-msgstore>
      </anyExt>
    </MCDataGroupInfo>
    <MaxAffiliationsN2>5</MaxAffiliationsN2>
    <ImplicitAffiliations>
      <entry index="1" entry-info="DedicatedGroup">
        <uri-entry>sip:green@example.org</uri-entry>
        <display-name>Green</display-name>
      </entry>
      <entry index="2" entry-info="DedicatedGroup">
        <uri-entry>sip:red@example.org</uri-entry>
        <display-name>Red</display-name>
      </entry>
    </ImplicitAffiliations>
    <PresenceStatus>
      <entry index="1" entry-info="UsePreConfigured">
        <uri-entry>sip:lena@example.org</uri-entry>
        <display-name>Lena</display-name>
      </entry>
      <entry index="2" entry-info="UsePreConfigured">
        <uri-entry>sip:max@example.org</uri-entry>
        <display-name>Max</display-name>
      </entry>
    </PresenceStatus>
    <RemoteGroupChange>
      <entry index="1" entry-info="UsePreConfigured">
        <uri-entry>sip:finn@example.org</uri-entry>
        <display-name>Finn</display-name>
      </entry>
      <entry index="2" entry-info="UsePreConfigured">
        <uri-entry>sip:gita@example.org</uri-entry>
        <display-name>Gita</display-name>
      </entry>
    </RemoteGroupChange>
    <ConversationManagement>
      <MCDataGroupHangTime>
        <MCData-Group-ID entry-info="DedicatedGroup">
          <uri-entry>sip:blue@example.org</uri-entry>
          <display-name>Blue</display-name>
        </MCData-Group-ID>
        <Hang-Time>PT45S</Hang-Time>
      </MCDataGroupHangTime>
      <MCDataGroupHangTime>
        <MCData-Group-ID entry-info="DedicatedGroup">
          <uri-entry>sip:white@example.org</uri-entry>
          <display-name>White</display-name>
        </MCData-Group-ID>
        <Hang-Time>PT1H</Hang-Time>
      </MCDataGroupHangTime>
      <DeliveredDisposition>
        <entry index="1" entry-info="UsePreConfigured">
          <uri-entry>sip:nina@example.org</uri-entry>
          <display-name>Nina</display-name>
        </entry>
        <entry index="2" entry-info="UsePreConfigured">
          <uri-entry>sip:otto@example.org</uri-entry>
          <display-name>Otto</display-name>
        </entry>
      </DeliveredDisposition>
      <ReadDisposition>
        <entry index="1" entry-info="UsePreConfigured">
          <uri-entry>sip:pia@example.org</uri-entry>
          <display-name>Pia</display-name>
        </entry>
        <entry index="2" entry-info="UsePreConfigured">
          <uri-entry>sip:rolf@example.org</uri-entry>
          <display-name>Rolf</display-name>
        </entry>
      </ReadDisposition>
    </ConversationManagement>
    <One-To-One-EmergencyAlert>
      <entry index="1" entry-info="LocallyDetermined">
        <uri-entry>sip:egon@example.org</uri-entry>
        <display-name>Egon</display-name>
      </entry>
    </One-To-One-EmergencyAlert>
    <anyExt>
      <MCDataContentServerURI>https://files.example.org</MCDataContentServerURI>
      <FunctionalAliasList>
        <entry index="1" entry-info="UsePreConfigured">
          <uri-entry>sip:commander@example.org</uri-entry>
          <display-name>Commander</display-name>
          <anyExt>
            <LocationCriteriaForActivation>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>4032417</Longitude>
                    <Latitude>4033430</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4034443</Longitude>
                    <Latitude>4035456</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4036469</Longitude>
                    <Latitude>4037482</Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>4038495</Longitude>
                    <Latitude>4039508</Latitude>
                  </Center>
                  <Radius>21</Radius>
                  <OffsetAngle>22</OffsetAngle>
                  <IncludedAngle>23</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>24</MinimumSpeed>
                    <MaximumSpeed>25</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>124</MinimumHeading>
                    <MaximumHeading>127</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>4040521</Longitude>
                    <Latitude>4041534</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4042547</Longitude>
                    <Latitude>4043560</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4044573</Longitude>
                    <Latitude>4045586</Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>4046599</Longitude>
                    <Latitude>4047612</Latitude>
                  </Center>
                  <Radius>26</Radius>
                  <OffsetAngle>27</OffsetAngle>
                  <IncludedAngle>28</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>29</MinimumSpeed>
                    <MaximumSpeed>30</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>130</MinimumHeading>
                    <MaximumHeading>133</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </LocationCriteriaForActivation>
            <LocationCriteriaForDeactivation>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>4048625</Longitude>
                    <Latitude>4049638</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4050651</Longitude>
                    <Latitude>4051664</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4052677</Longitude>
                    <Latitude>4053690</Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>4054703</Longitude>
                    <Latitude>4055716</Latitude>
                  </Center>
                  <Radius>31</Radius>
                  <OffsetAngle>32</OffsetAngle>
                  <IncludedAngle>33</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>34</MinimumSpeed>
                    <MaximumSpeed>35</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>136</MinimumHeading>
                    <MaximumHeading>139</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>4056729</Longitude>
                    <Latitude>4057742</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4058755</Longitude>
                    <Latitude>4059768</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>4060781</Longitude>
                    <Latitude>4061794</Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>4062807</Longitude>
                    <Latitude>4063820</Latitude>
                  </Center>
                  <Radius>36</Radius>
                  <OffsetAngle>37</OffsetAngle>
                  <IncludedAngle>38</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>39</MinimumSpeed>
                    <MaximumSpeed>40</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>142</MinimumHeading>
                    <MaximumHeading>145</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </LocationCriteriaForDeactivation>
            <manual-deactivation-not-allowed-if-location-criteria-met>true</manual-deactivation-not-allowed-if-location-criteria-met>
            <MaxSimultaneousEmergencyGroupCalls>7</MaxSimultaneousEmergencyGroupCalls>
          </anyExt>
        </entry>
        <entry index="2" entry-info="UsePreConfigured">
          <uri-entry>sip:driver@example.org</uri-entry>
          <display-name>Driver</display-name>
          <anyExt>
            <manual-deactivation-not-allowed-if-location-criteria-met>false</manual-deactivation-not-allowed-if-location-criteria-met>
            <MaxSimultaneousEmergencyGroupCalls>8</MaxSimultaneousEmergencyGroupCalls>
          </anyExt>
        </entry>
      </FunctionalAliasList>
      <MessageStoreHostname>store.example.org</MessageStoreHostname>
      <IncomingOne-to-OneCommunicationList>
        <One-to-One-CommunicationListEntry>
          <MCData-ID entry-info="UsePreConfigured">
            <uri-entry>sip:tom@example.org</uri-entry>
            <display-name>Tom</display-name>
            <anyExt>
              <IPInformation>
                <IPInformationListEntry>
                  <IPv4Address>192.0.2.8</IPv4Address>
                </IPInformationListEntry>
                <IPInformationListEntry>
                  <IPv6Address>2001:db8::8</IPv6Address>
                </IPInformationListEntry>
                <IPInformationListEntry>
                  <FQDN>drone.example.org</FQDN>
                </IPInformationListEntry>
              </IPInformation>
            </anyExt>
          </MCData-ID>
          <ProSeUserID-entry index="1">
            <DiscoveryGroupID>D20001</DiscoveryGroupID>
            <ApplicationLayerGroupID>D20003</ApplicationLayerGroupID>
            <User-Info-ID>D20000000002</User-Info-ID>
          </ProSeUserID-entry>
          <MCData-ID-KMSURI entry-info="UsePreConfigured">
            <uri-entry>https://kms-tom.example.org</uri-entry>
            <display-name>Server kms-tom</display-name>
          </MCData-ID-KMSURI>
        </One-to-One-CommunicationListEntry>
        <One-to-One-CommunicationListEntry>
          <MCData-ID entry-info="UsePreConfigured">
            <uri-entry>sip:ulla@example.org</uri-entry>
            <display-name>Ulla</display-name>
          </MCData-ID>
          <MCData-ID-KMSURI entry-info="UsePreConfigured">
            <uri-entry>https://kms-ulla.example.org</uri-entry>
            <display-name>Server kms-ulla</display-name>
          </MCData-ID-KMSURI>
        </One-to-One-CommunicationListEntry>
        <anyExt>
          <EmergencyCall>
            <MCDataGroupInitiation>
              <entry index="1" entry-info="DedicatedGroup">
                <uri-entry>sip:green@example.org</uri-entry>
                <display-name>Green</display-name>
              </entry>
            </MCDataGroupInitiation>
            <MCDataPrivateRecipient>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:vera@example.org</uri-entry>
                <display-name>Vera</display-name>
              </entry>
              <ProSeUserID-entry index="1">
                <DiscoveryGroupID>D30001</DiscoveryGroupID>
                <ApplicationLayerGroupID>D30003</ApplicationLayerGroupID>
                <User-Info-ID>D30000000002</User-Info-ID>
              </ProSeUserID-entry>
            </MCDataPrivateRecipient>
          </EmergencyCall>
        </anyExt>
      </IncomingOne-to-OneCommunicationList>
      <user-max-simultaneous-authorizations>2</user-max-simultaneous-authorizations>
      <MigratablePartnerMCDataSystemInfo>
        <PartnerMCDataSystemId>sip:mcdata.example.net</PartnerMCDataSystemId>
        <!-- The form of Release 19, whose schema refuses AccessInformationForPartnerMCDataSystem. -->
        <mcptt-UE-initial-configuration xmlns="urn:3gpp:mcptt:mcpttUEinitConfig:1.0" domain="example.net"/>
      </MigratablePartnerMCDataSystemInfo>
    </anyExt>
  </OnNetwork>
  <OffNetwork index="1">
    <MCDataGroupInfo>
      <MCData-Group-ID entry-info="DedicatedGroup">
        <uri-entry>sip:amber@example.org</uri-entry>
        <display-name>Amber</display-name>
      </MCData-Group-ID>
      <GMS-App-Serv-Id entry-info="UsePreConfigured">
        <uri-entry>https://gms-amber.example.org</uri-entry>
        <display-name>Server gms-amber</display-name>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint entry-info="UsePreConfigured">
        <uri-entry>https://idms-amber.example.org</uri-entry>
        <display-name>Server idms-amber</display-name>
      </IdMS-Token-Endpoint>
      <GroupKMSURI entry-info="UsePreConfigured">
        <uri-entry>https://kms-amber.example.org</uri-entry>
        <display-name>Server kms-amber</display-name>
      </GroupKMSURI>
      <RelativePresentationPriority>21</RelativePresentationPriority>
    </MCDataGroupInfo>
    <MCDataGroupInfo>
      <MCData-Group-ID entry-info="DedicatedGroup">
        <uri-entry>sip:violet@example.org</uri-entry>
        <display-name>Violet</display-name>
      </MCData-Group-ID>
      <GMS-App-Serv-Id entry-info="UsePreConfigured">
        <uri-entry>https://gms-violet.example.org</uri-entry>
        <display-name>Server gms-violet</display-name>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint entry-info="UsePreConfigured">
        <uri-entry>https://idms-violet.example.org</uri-entry>
        <display-name>Server idms-violet</display-name>
      </IdMS-Token-Endpoint>
      <GroupKMSURI entry-info="UsePreConfigured">
        <uri-entry>https://kms-violet.example.org</uri-entry>
        <display-name>Server kms-violet</display-name>
      </GroupKMSURI>
      <RelativePresentationPriority>22</RelativePresentationPriority>
    </MCDataGroupInfo>
    <User-Info-ID>A00000000002</User-Info-ID>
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
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
        <allow-cancel-emergency-alert>false</allow-cancel-emergency-alert>
        <allow-cancel-emergency-alert-any-user>true</allow-cancel-emergency-alert-any-user>
        <allow-transmit-data>false</allow-transmit-data>
        <allow-off-network>true</allow-off-network>
        <allow-off-network-manual-switch>false</allow-off-network-manual-switch>
        <allow-presence-status>true</allow-presence-status>
        <allow-request-presence>false</allow-request-presence>
        <allow-request-affiliated-groups>true</allow-request-affiliated-groups>
        <allow-request-to-affiliate-other-users>false</allow-request-to-affiliate-other-users>
        <allow-recommend-to-affiliate-other-users>true</allow-recommend-to-affiliate-other-users>
        <allow-regroup>false</allow-regroup>
        <allow-create-group-broadcast-group>true</allow-create-group-broadcast-group>
        <allow-create-user-broadcast-group>false</allow-create-user-broadcast-group>
        <allow-create-delete-user-alias>true</allow-create-delete-user-alias>
        <allow-enable-disable-user>false</allow-enable-disable-user>
        <allow-enable-disable-UE>true</allow-enable-disable-UE>
        <allow-store-comms-in-msgstore>true</allow-store-comms-in-msgstore>
        <allow-store-private-comms-in-msgstore>false</allow-store-private-comms-in-msgstore>
        <anyExt>
          <allow-query-functional-alias-other-user>true</allow-query-functional-alias-other-user>
          <allow-takeover-functional-alias-other-user>false</allow-takeover-functional-alias-other-user>
          <allow-functional-alias-binding-with-group>true</allow-functional-alias-binding-with-group>
          <allow-activate-adhoc-group-emergency-alert>true</allow-activate-adhoc-group-emergency-alert>
          <allow-cancel-adhoc-group-emergency-alert>false</allow-cancel-adhoc-group-emergency-alert>
          <allow-to-recv-adhoc-group-emergency-alert-participants-info>true</allow-to-recv-adhoc-group-emergency-alert-participants-info>
          <allow-to-setup-data-comn-using-emergency-alert-adhoc-group>false</allow-to-setup-data-comn-using-emergency-alert-adhoc-group>
          <allow-adhoc-group-data-comn>false</allow-adhoc-group-data-comn>
          <allow-adhoc-group-data-comn-participation>true</allow-adhoc-group-data-comn-participation>
          <allow-emergency-adhoc-group-data-comn>false</allow-emergency-adhoc-group-data-comn>
          <allow-imminent-peril-adhoc-group-data-comn>true</allow-imminent-peril-adhoc-group-data-comn>
          <allow-to-recv-adhoc-group-data-comn-participants-info>false</allow-to-recv-adhoc-group-data-comn-participants-info>
          <allow-to-modify-adhoc-group-data-comn-participants-info>true</allow-to-modify-adhoc-group-data-comn-participants-info>
          <allow-one-to-one-communication-from-any-user>true</allow-one-to-one-communication-from-any-user>
          <allow-emergency-group-call>false</allow-emergency-group-call>
          <allow-emergency-private-call>true</allow-emergency-private-call>
          <allow-imminent-peril-call>true</allow-imminent-peril-call>
          <allow-cancel-private-emergency-call>false</allow-cancel-private-emergency-call>
          <allow-cancel-imminent-peril>true</allow-cancel-imminent-peril>
          <MCData-group-call>
            <MaxSimultaneousCallsN6>4</MaxSimultaneousCallsN6>
            <EmergencyCall>
              <MCDataGroupInitiation>
                <entry index="1" entry-info="DedicatedGroup">
                  <uri-entry>sip:green@example.org</uri-entry>
                  <display-name>Green</display-name>
                </entry>
              </MCDataGroupInitiation>
              <MCDataPrivateRecipient>
                <entry index="1" entry-info="UsePreConfigured">
                  <uri-entry>sip:wim@example.org</uri-entry>
                  <display-name>Wim</display-name>
                </entry>
                <ProSeUserID-entry index="1">
                  <DiscoveryGroupID>D40001</DiscoveryGroupID>
                  <ApplicationLayerGroupID>D40003</ApplicationLayerGroupID>
                  <User-Info-ID>D40000000002</User-Info-ID>
                </ProSeUserID-entry>
              </MCDataPrivateRecipient>
            </EmergencyCall>
            <ImminentPerilCall>
              <MCDataGroupInitiation>
                <entry index="1" entry-info="DedicatedGroup">
                  <uri-entry>sip:red@example.org</uri-entry>
                  <display-name>Red</display-name>
                </entry>
              </MCDataGroupInitiation>
            </ImminentPerilCall>
            <EmergencyAlert>
              <entry index="1" entry-info="DedicatedGroup">
                <uri-entry>sip:red@example.org</uri-entry>
                <display-name>Red</display-name>
              </entry>
            </EmergencyAlert>
            <Priority>9</Priority>
          </MCData-group-call>
        </anyExt>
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
        <allow-cancel-emergency-alert>true</allow-cancel-emergency-alert>
        <allow-transmit-data>true</allow-transmit-data>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcdata-user-profile>
