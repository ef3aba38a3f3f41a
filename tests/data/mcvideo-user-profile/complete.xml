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
        <anyExt>
          <RulesForAffiliation>
            <ListOfLocationCriteria>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude type="Normal">
                      <threebytes>400001</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800001</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>501</twobytes>
                      </altitude>
                    </anyExt>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400002</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800902</threebytes>
                    </Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400903</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800003</threebytes>
                    </Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude type="Normal">
                      <threebytes>400004</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800004</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>504</twobytes>
                      </altitude>
                    </anyExt>
                  </Center>
                  <Radius>301</Radius>
                  <OffsetAngle>51</OffsetAngle>
                  <IncludedAngle>101</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>31</MinimumSpeed>
                    <MaximumSpeed>121</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>201</MinimumHeading>
                    <MaximumHeading>341</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude type="Normal">
                      <threebytes>400005</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800005</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>505</twobytes>
                      </altitude>
                    </anyExt>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400006</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800906</threebytes>
                    </Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400907</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800007</threebytes>
                    </Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude type="Normal">
                      <threebytes>400008</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800008</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>508</twobytes>
                      </altitude>
                    </anyExt>
                  </Center>
                  <Radius>302</Radius>
                  <OffsetAngle>52</OffsetAngle>
                  <IncludedAngle>102</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>32</MinimumSpeed>
                    <MaximumSpeed>122</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>202</MinimumHeading>
                    <MaximumHeading>342</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </ListOfLocationCriteria>
            <ListOfActiveFunctionalAliasCriteria>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:pump@example.org</uri-entry>
                <display-name>Pump</display-name>
              </entry>
              <entry index="2" entry-info="UsePreConfigured">
                <uri-entry>sip:ladder@example.org</uri-entry>
                <display-name>Ladder</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForAffiliation>
          <RulesForAffiliation>
            <ListOfActiveFunctionalAliasCriteria>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:hose@example.org</uri-entry>
                <display-name>Hose</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForAffiliation>
          <RulesForDeaffiliation>
            <ListOfLocationCriteria>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude type="Normal">
                      <threebytes>400009</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800009</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>509</twobytes>
                      </altitude>
                    </anyExt>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400010</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800910</threebytes>
                    </Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400911</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800011</threebytes>
                    </Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude type="Normal">
                      <threebytes>400012</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800012</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>512</twobytes>
                      </altitude>
                    </anyExt>
                  </Center>
                  <Radius>303</Radius>
                  <OffsetAngle>53</OffsetAngle>
                  <IncludedAngle>103</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>33</MinimumSpeed>
                    <MaximumSpeed>123</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>203</MinimumHeading>
                    <MaximumHeading>343</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude type="Normal">
                      <threebytes>400013</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800013</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>513</twobytes>
                      </altitude>
                    </anyExt>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400014</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800914</threebytes>
                    </Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400915</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800015</threebytes>
                    </Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude type="Normal">
                      <threebytes>400016</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800016</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>516</twobytes>
                      </altitude>
                    </anyExt>
                  </Center>
                  <Radius>304</Radius>
                  <OffsetAngle>54</OffsetAngle>
                  <IncludedAngle>104</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>34</MinimumSpeed>
                    <MaximumSpeed>124</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>204</MinimumHeading>
                    <MaximumHeading>344</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </ListOfLocationCriteria>
            <ListOfActiveFunctionalAliasCriteria>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:rest@example.org</uri-entry>
                <display-name>Rest</display-name>
              </entry>
              <entry index="2" entry-info="UsePreConfigured">
                <uri-entry>sip:depot@example.org</uri-entry>
                <display-name>Depot</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForDeaffiliation>
          <RulesForDeaffiliation>
            <ListOfActiveFunctionalAliasCriteria>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:canteen@example.org</uri-entry>
                <display-name>Canteen</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForDeaffiliation>
          <manual-deaffiliation-not-allowed-if-affiliation-rules-are-met>true</manual-deaffiliation-not-allowed-if-affiliation-rules-are-met>
        </anyExt>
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
    <anyExt>
      <FunctionalAliasList>
        <entry index="1" entry-info="UsePreConfigured">
          <uri-entry>sip:commander@example.org</uri-entry>
          <display-name>Commander</display-name>
          <anyExt>
            <LocationCriteriaForActivation>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude type="Normal">
                      <threebytes>400017</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800017</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>517</twobytes>
                      </altitude>
                    </anyExt>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400018</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800918</threebytes>
                    </Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400919</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800019</threebytes>
                    </Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude type="Normal">
                      <threebytes>400020</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800020</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>520</twobytes>
                      </altitude>
                    </anyExt>
                  </Center>
                  <Radius>305</Radius>
                  <OffsetAngle>55</OffsetAngle>
                  <IncludedAngle>105</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>35</MinimumSpeed>
                    <MaximumSpeed>125</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>205</MinimumHeading>
                    <MaximumHeading>345</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude type="Normal">
                      <threebytes>400021</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800021</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>521</twobytes>
                      </altitude>
                    </anyExt>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400022</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800922</threebytes>
                    </Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400923</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800023</threebytes>
                    </Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude type="Normal">
                      <threebytes>400024</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800024</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>524</twobytes>
                      </altitude>
                    </anyExt>
                  </Center>
                  <Radius>306</Radius>
                  <OffsetAngle>56</OffsetAngle>
                  <IncludedAngle>106</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>36</MinimumSpeed>
                    <MaximumSpeed>126</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>206</MinimumHeading>
                    <MaximumHeading>346</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </LocationCriteriaForActivation>
            <LocationCriteriaForDeactivation>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude type="Normal">
                      <threebytes>400025</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800025</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>525</twobytes>
                      </altitude>
                    </anyExt>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400026</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800926</threebytes>
                    </Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400927</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800027</threebytes>
                    </Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude type="Normal">
                      <threebytes>400028</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800028</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>528</twobytes>
                      </altitude>
                    </anyExt>
                  </Center>
                  <Radius>307</Radius>
                  <OffsetAngle>57</OffsetAngle>
                  <IncludedAngle>107</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>37</MinimumSpeed>
                    <MaximumSpeed>127</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>207</MinimumHeading>
                    <MaximumHeading>347</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude type="Normal">
                      <threebytes>400029</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800029</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>529</twobytes>
                      </altitude>
                    </anyExt>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400030</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800930</threebytes>
                    </Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>
                      <threebytes>400931</threebytes>
                    </Longitude>
                    <Latitude>
                      <threebytes>4800031</threebytes>
                    </Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude type="Normal">
                      <threebytes>400032</threebytes>
                    </Longitude>
                    <Latitude type="Normal">
                      <threebytes>4800032</threebytes>
                    </Latitude>
                    <anyExt>
                      <altitude type="Normal">
                        <twobytes>532</twobytes>
                      </altitude>
                    </anyExt>
                  </Center>
                  <Radius>308</Radius>
                  <OffsetAngle>58</OffsetAngle>
                  <IncludedAngle>108</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>38</MinimumSpeed>
                    <MaximumSpeed>128</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>208</MinimumHeading>
                    <MaximumHeading>348</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </LocationCriteriaForDeactivation>
            <manual-deactivation-not-allowed-if-location-criteria-met>false</manual-deactivation-not-allowed-if-location-criteria-met>
            <MaxSimultaneousEmergencyGroupCalls>6</MaxSimultaneousEmergencyGroupCalls>
            <ListOfAllowedFAsToCall>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:medic@example.org</uri-entry>
                <display-name>Medic</display-name>
              </entry>
              <entry index="2" entry-info="UsePreConfigured">
                <uri-entry>sip:police@example.org</uri-entry>
                <display-name>Police</display-name>
              </entry>
            </ListOfAllowedFAsToCall>
            <ListOfAllowedFAsToBeCalledFrom>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:chief@example.org</uri-entry>
                <display-name>Chief</display-name>
              </entry>
              <entry index="2" entry-info="UsePreConfigured">
                <uri-entry>sip:mayor@example.org</uri-entry>
                <display-name>Mayor</display-name>
              </entry>
            </ListOfAllowedFAsToBeCalledFrom>
          </anyExt>
        </entry>
        <entry index="2" entry-info="UsePreConfigured">
          <uri-entry>sip:safety@example.org</uri-entry>
          <display-name>Safety</display-name>
        </entry>
      </FunctionalAliasList>
      <IncomingPrivateCallList>
        <PrivateCallURI index="1" entry-info="UsePreConfigured">
          <uri-entry>sip:jana@example.org</uri-entry>
          <display-name>Jana</display-name>
          <anyExt>
            <PrivateCallKMSURI>
              <PrivateCallKMSURI entry-info="UsePreConfigured">
                <uri-entry>https://kms-jana.example.org</uri-entry>
                <display-name>Server kms-jana</display-name>
              </PrivateCallKMSURI>
            </PrivateCallKMSURI>
          </anyExt>
        </PrivateCallURI>
        <PrivateCallURI index="2" entry-info="UsePreConfigured">
          <uri-entry>sip:karl@example.org</uri-entry>
          <display-name>Karl</display-name>
        </PrivateCallURI>
        <PrivateCallProSeUser>
          <DiscoveryGroupID>C00001</DiscoveryGroupID>
          <User-Info-ID>C00000000002</User-Info-ID>
        </PrivateCallProSeUser>
        <anyExt>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-callers.example.org</uri-entry>
              <display-name>Server kms-callers</display-name>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </anyExt>
      </IncomingPrivateCallList>
      <user-max-simultaneous-authorizations>7</user-max-simultaneous-authorizations>
      <MigratablePartnerMCVideoSystemInfo>
        <PartnerMCVideoSystemId>sip:partner.example.net</PartnerMCVideoSystemId>
        <AccessInformationForPartnerMCVideoSystem/>
      </MigratablePartnerMCVideoSystemInfo>
    </anyExt>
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
        <anyExt>
          <allow-request-remote-initiated-ambient-viewing>true</allow-request-remote-initiated-ambient-viewing>
          <allow-request-locally-initiated-ambient-viewing>false</allow-request-locally-initiated-ambient-viewing>
          <allow-query-functional-alias-other-user>true</allow-query-functional-alias-other-user>
          <allow-takeover-functional-alias-other-user>false</allow-takeover-functional-alias-other-user>
          <allow-to-receive-private-call-from-any-user>true</allow-to-receive-private-call-from-any-user>
          <allow-functional-alias-binding-with-group>false</allow-functional-alias-binding-with-group>
          <allow-activate-adhoc-group-emergency-alert>true</allow-activate-adhoc-group-emergency-alert>
          <allow-cancel-adhoc-group-emergency-alert>false</allow-cancel-adhoc-group-emergency-alert>
          <allow-to-recv-adhoc-group-emergency-alert-participants-info>true</allow-to-recv-adhoc-group-emergency-alert-participants-info>
          <allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group>false</allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group>
          <allow-adhoc-group-call>true</allow-adhoc-group-call>
          <allow-adhoc-group-call-participation>false</allow-adhoc-group-call-participation>
          <allow-emergency-adhoc-group-call>true</allow-emergency-adhoc-group-call>
          <allow-imminent-peril-adhoc-group-call>false</allow-imminent-peril-adhoc-group-call>
          <allow-to-recv-adhoc-group-call-participants-info>true</allow-to-recv-adhoc-group-call-participants-info>
          <allow-to-modify-adhoc-group-call-participants-info>false</allow-to-modify-adhoc-group-call-participants-info>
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
        <allow-emergency-private-call>true</allow-emergency-private-call>
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcvideo-user-profile>
