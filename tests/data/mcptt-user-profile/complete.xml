<?xml version="1.0" encoding="UTF-8"?>
<mcptt-user-profile xmlns="urn:3gpp:mcptt:user-profile:1.0"
                    xmlns:cp="urn:ietf:params:xml:ns:common-policy"
                    XUI-URI="sip:anna@example.org"
                    user-profile-index="3">
  <Name>Complete profile</Name>
  <Status>true</Status>
  <ProfileName>anna-day</ProfileName>
  <Pre-selected-indication/>
  <Common index="1">
    <MCPTTUserID entry-info="UsePreConfigured">
      <uri-entry>sip:anna@example.org</uri-entry>
      <display-name>Anna</display-name>
    </MCPTTUserID>
    <UserAlias>
      <alias-entry index="1">Alias one</alias-entry>
      <alias-entry index="2">Alias two</alias-entry>
    </UserAlias>
    <ParticipantType>First responder</ParticipantType>
    <MissionCriticalOrganization>Example Brigade</MissionCriticalOrganization>
    <PrivateCall>
      <PrivateCallList>
        <PrivateCallURI entry-info="UsePreConfigured">
          <uri-entry>sip:bert@example.org</uri-entry>
          <display-name>Bert</display-name>
        </PrivateCallURI>
        <PrivateCallURI entry-info="LocallyDetermined">
          <uri-entry>sip:cleo@example.org</uri-entry>
          <display-name>Cleo</display-name>
          <anyExt>
            <PrivateCallKMSURI>
              <PrivateCallKMSURI entry-info="UsePreConfigured">
                <uri-entry>https://kms-cleo-own.example.org</uri-entry>
                <display-name>Server kms-cleo-own</display-name>
              </PrivateCallKMSURI>
            </PrivateCallKMSURI>
          </anyExt>
        </PrivateCallURI>
        <PrivateCallProSeUser>
          <DiscoveryGroupID>B00001</DiscoveryGroupID>
          <User-Info-ID>B00000000002</User-Info-ID>
        </PrivateCallProSeUser>
        <PrivateCallProSeUser>
          <DiscoveryGroupID>C00001</DiscoveryGroupID>
          <User-Info-ID>C00000000002</User-Info-ID>
        </PrivateCallProSeUser>
        <anyExt>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-bert.example.org</uri-entry>
              <display-name>Server kms-bert</display-name>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-cleo.example.org</uri-entry>
              <display-name>Server kms-cleo</display-name>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </anyExt>
      </PrivateCallList>
      <EmergencyCall>
        <MCPTTPrivateRecipient>
          <entry index="1" entry-info="UsePreConfigured">
            <uri-entry>sip:dora@example.org</uri-entry>
            <display-name>Dora</display-name>
          </entry>
          <ProSeUserID-entry index="1">
            <DiscoveryGroupID>D00001</DiscoveryGroupID>
            <User-Info-ID>D00000000002</User-Info-ID>
          </ProSeUserID-entry>
        </MCPTTPrivateRecipient>
      </EmergencyCall>
    </PrivateCall>
    <MCPTT-group-call>
      <MaxSimultaneousCallsN6>4</MaxSimultaneousCallsN6>
      <EmergencyCall>
        <MCPTTGroupInitiation>
          <entry index="1" entry-info="DedicatedGroup">
            <uri-entry>sip:red@example.org</uri-entry>
            <display-name>Red</display-name>
          </entry>
        </MCPTTGroupInitiation>
      </EmergencyCall>
      <ImminentPerilCall>
        <MCPTTGroupInitiation>
          <entry index="1" entry-info="UseCurrentlySelectedGroup">
            <uri-entry>sip:green@example.org</uri-entry>
            <display-name>Green</display-name>
          </entry>
        </MCPTTGroupInitiation>
      </ImminentPerilCall>
      <EmergencyAlert>
        <entry index="1" entry-info="DedicatedGroup">
          <uri-entry>sip:blue@example.org</uri-entry>
          <display-name>Blue</display-name>
        </entry>
      </EmergencyAlert>
      <Priority>40</Priority>
    </MCPTT-group-call>
  </Common>
  <OnNetwork index="1">
    <MCPTTGroupInfo>
      <entry index="1" entry-info="DedicatedGroup">
        <uri-entry>sip:red@example.org</uri-entry>
        <display-name>Red</display-name>
        <anyExt>
          <GroupServerInfo>
            <GMS-Serv-Id entry-info="UsePreConfigured">
              <uri-entry>https://gms-red.example.org</uri-entry>
              <display-name>Server gms-red</display-name>
            </GMS-Serv-Id>
            <IDMS-token-endpoint entry-info="UsePreConfigured">
              <uri-entry>https://idms-red.example.org</uri-entry>
              <display-name>Server idms-red</display-name>
            </IDMS-token-endpoint>
            <GroupKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-red.example.org</uri-entry>
              <display-name>Server kms-red</display-name>
            </GroupKMSURI>
          </GroupServerInfo>
          <RelativePresentationPriority>11</RelativePresentationPriority>
          <RulesForAffiliation>
            <ListOfLocationCriteria>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>600101</Longitude>
                    <Latitude>9700103</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>600202</Longitude>
                    <Latitude>9700206</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>600303</Longitude>
                    <Latitude>9700309</Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>600404</Longitude>
                    <Latitude>9700412</Latitude>
                  </Center>
                  <Radius>401</Radius>
                  <OffsetAngle>51</OffsetAngle>
                  <IncludedAngle>71</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>21</MinimumSpeed>
                    <MaximumSpeed>121</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>201</MinimumHeading>
                    <MaximumHeading>301</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>600505</Longitude>
                    <Latitude>9700515</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>600606</Longitude>
                    <Latitude>9700618</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>600707</Longitude>
                    <Latitude>9700721</Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>600808</Longitude>
                    <Latitude>9700824</Latitude>
                  </Center>
                  <Radius>402</Radius>
                  <OffsetAngle>52</OffsetAngle>
                  <IncludedAngle>72</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>22</MinimumSpeed>
                    <MaximumSpeed>122</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>202</MinimumHeading>
                    <MaximumHeading>302</MaximumHeading>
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
                    <Longitude>600909</Longitude>
                    <Latitude>9700927</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>601010</Longitude>
                    <Latitude>9701030</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>601111</Longitude>
                    <Latitude>9701133</Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>601212</Longitude>
                    <Latitude>9701236</Latitude>
                  </Center>
                  <Radius>403</Radius>
                  <OffsetAngle>53</OffsetAngle>
                  <IncludedAngle>73</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>23</MinimumSpeed>
                    <MaximumSpeed>123</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>203</MinimumHeading>
                    <MaximumHeading>303</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>601313</Longitude>
                    <Latitude>9701339</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>601414</Longitude>
                    <Latitude>9701442</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>601515</Longitude>
                    <Latitude>9701545</Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>601616</Longitude>
                    <Latitude>9701648</Latitude>
                  </Center>
                  <Radius>404</Radius>
                  <OffsetAngle>54</OffsetAngle>
                  <IncludedAngle>74</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>24</MinimumSpeed>
                    <MaximumSpeed>124</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>204</MinimumHeading>
                    <MaximumHeading>304</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </ListOfLocationCriteria>
            <ListOfActiveFunctionalAliasCriteria>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:reserve@example.org</uri-entry>
                <display-name>Reserve</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForDeaffiliation>
          <manual-deaffiliation-not-allowed-if-affiliation-rules-are-met>true</manual-deaffiliation-not-allowed-if-affiliation-rules-are-met>
        </anyExt>
      </entry>
      <entry index="2" entry-info="DedicatedGroup">
        <uri-entry>sip:green@example.org</uri-entry>
        <display-name>Green</display-name>
        <anyExt>
          <GroupServerInfo>
            <GMS-Serv-Id entry-info="UsePreConfigured">
              <uri-entry>https://gms-green.example.org</uri-entry>
              <display-name>Server gms-green</display-name>
            </GMS-Serv-Id>
            <IDMS-token-endpoint entry-info="UsePreConfigured">
              <uri-entry>https://idms-green.example.org</uri-entry>
              <display-name>Server idms-green</display-name>
            </IDMS-token-endpoint>
            <GroupKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-green.example.org</uri-entry>
              <display-name>Server kms-green</display-name>
            </GroupKMSURI>
          </GroupServerInfo>
          <RelativePresentationPriority>12</RelativePresentationPriority>
        </anyExt>
      </entry>
    </MCPTTGroupInfo>
    <MCPTTGroupInfo>
      <entry index="1" entry-info="DedicatedGroup">
        <uri-entry>sip:blue@example.org</uri-entry>
        <display-name>Blue</display-name>
        <anyExt>
          <GroupServerInfo>
            <GMS-Serv-Id entry-info="UsePreConfigured">
              <uri-entry>https://gms-blue.example.org</uri-entry>
              <display-name>Server gms-blue</display-name>
            </GMS-Serv-Id>
            <IDMS-token-endpoint entry-info="UsePreConfigured">
              <uri-entry>https://idms-blue.example.org</uri-entry>
              <display-name>Server idms-blue</display-name>
            </IDMS-token-endpoint>
            <GroupKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-blue.example.org</uri-entry>
              <display-name>Server kms-blue</display-name>
            </GroupKMSURI>
          </GroupServerInfo>
          <RelativePresentationPriority>13</RelativePresentationPriority>
        </anyExt>
      </entry>
    </MCPTTGroupInfo>
    <MaxAffiliationsN2>5</MaxAffiliationsN2>
    <ImplicitAffiliations>
      <entry index="1" entry-info="DedicatedGroup">
        <uri-entry>sip:green@example.org</uri-entry>
        <display-name>Green</display-name>
      </entry>
    </ImplicitAffiliations>
    <ImplicitAffiliations>
      <entry index="1" entry-info="DedicatedGroup">
        <uri-entry>sip:blue@example.org</uri-entry>
        <display-name>Blue</display-name>
      </entry>
    </ImplicitAffiliations>
    <MaxSimultaneousTransmissionsN7>2</MaxSimultaneousTransmissionsN7>
    <PrivateEmergencyAlert>
      <entry index="1" entry-info="LocallyDetermined">
        <uri-entry>sip:egon@example.org</uri-entry>
        <display-name>Egon</display-name>
      </entry>
    </PrivateEmergencyAlert>
    <anyExt>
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
      <FunctionalAliasList>
        <entry index="1" entry-info="UsePreConfigured">
          <uri-entry>sip:commander@example.org</uri-entry>
          <display-name>Commander</display-name>
          <anyExt>
            <LocationCriteriaForActivation>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>601717</Longitude>
                    <Latitude>9701751</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>601818</Longitude>
                    <Latitude>9701854</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>601919</Longitude>
                    <Latitude>9701957</Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>602020</Longitude>
                    <Latitude>9702060</Latitude>
                  </Center>
                  <Radius>405</Radius>
                  <OffsetAngle>55</OffsetAngle>
                  <IncludedAngle>75</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>25</MinimumSpeed>
                    <MaximumSpeed>125</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>205</MinimumHeading>
                    <MaximumHeading>305</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>602121</Longitude>
                    <Latitude>9702163</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>602222</Longitude>
                    <Latitude>9702266</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>602323</Longitude>
                    <Latitude>9702369</Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>602424</Longitude>
                    <Latitude>9702472</Latitude>
                  </Center>
                  <Radius>406</Radius>
                  <OffsetAngle>56</OffsetAngle>
                  <IncludedAngle>76</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>26</MinimumSpeed>
                    <MaximumSpeed>126</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>206</MinimumHeading>
                    <MaximumHeading>306</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </LocationCriteriaForActivation>
            <LocationCriteriaForDeactivation>
              <EnterSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>602525</Longitude>
                    <Latitude>9702575</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>602626</Longitude>
                    <Latitude>9702678</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>602727</Longitude>
                    <Latitude>9702781</Latitude>
                  </Corner>
                </PolygonArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>602828</Longitude>
                    <Latitude>9702884</Latitude>
                  </Center>
                  <Radius>407</Radius>
                  <OffsetAngle>57</OffsetAngle>
                  <IncludedAngle>77</IncludedAngle>
                </EllipsoidArcArea>
              </EnterSpecificArea>
              <EnterSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>27</MinimumSpeed>
                    <MaximumSpeed>127</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>207</MinimumHeading>
                    <MaximumHeading>307</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>602929</Longitude>
                    <Latitude>9702987</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>603030</Longitude>
                    <Latitude>9703090</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>603131</Longitude>
                    <Latitude>9703193</Latitude>
                  </Corner>
                </PolygonArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>603232</Longitude>
                    <Latitude>9703296</Latitude>
                  </Center>
                  <Radius>408</Radius>
                  <OffsetAngle>58</OffsetAngle>
                  <IncludedAngle>78</IncludedAngle>
                </EllipsoidArcArea>
              </ExitSpecificArea>
              <ExitSpecificArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>28</MinimumSpeed>
                    <MaximumSpeed>128</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>208</MinimumHeading>
                    <MaximumHeading>308</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </LocationCriteriaForDeactivation>
            <manual-deactivation-not-allowed-if-location-criteria-met>false</manual-deactivation-not-allowed-if-location-criteria-met>
            <MaxSimultaneousEmergencyGroupCalls>6</MaxSimultaneousEmergencyGroupCalls>
            <ListOfAllowedFAsToCall>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:pump@example.org</uri-entry>
                <display-name>Pump</display-name>
              </entry>
              <entry index="2" entry-info="UsePreConfigured">
                <uri-entry>sip:ladder@example.org</uri-entry>
                <display-name>Ladder</display-name>
              </entry>
            </ListOfAllowedFAsToCall>
            <ListOfAllowedFAsToBeCalledFrom>
              <entry index="1" entry-info="UsePreConfigured">
                <uri-entry>sip:sector@example.org</uri-entry>
                <display-name>Sector</display-name>
              </entry>
            </ListOfAllowedFAsToBeCalledFrom>
          </anyExt>
        </entry>
        <entry index="2" entry-info="UsePreConfigured">
          <uri-entry>sip:driver@example.org</uri-entry>
          <display-name>Driver</display-name>
        </entry>
      </FunctionalAliasList>
      <IncomingPrivateCallList>
        <PrivateCallURI entry-info="UsePreConfigured">
          <uri-entry>sip:hugo@example.org</uri-entry>
          <display-name>Hugo</display-name>
        </PrivateCallURI>
        <PrivateCallURI entry-info="UsePreConfigured">
          <uri-entry>sip:ines@example.org</uri-entry>
          <display-name>Ines</display-name>
          <anyExt>
            <PrivateCallKMSURI>
              <PrivateCallKMSURI entry-info="UsePreConfigured">
                <uri-entry>https://kms-ines.example.org</uri-entry>
                <display-name>Server kms-ines</display-name>
              </PrivateCallKMSURI>
            </PrivateCallKMSURI>
          </anyExt>
        </PrivateCallURI>
        <PrivateCallURI entry-info="UsePreConfigured">
          <uri-entry>sip:jon@example.org</uri-entry>
          <display-name>Jon</display-name>
        </PrivateCallURI>
        <PrivateCallProSeUser>
          <DiscoveryGroupID>E00001</DiscoveryGroupID>
          <User-Info-ID>E00000000002</User-Info-ID>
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
      <AllowedMCPTTIdsForCallTransfer>
        <entry index="1" entry-info="UsePreConfigured">
          <uri-entry>sip:kai@example.org</uri-entry>
          <display-name>Kai</display-name>
        </entry>
      </AllowedMCPTTIdsForCallTransfer>
      <AllowedFunctionalAliasesForCallTransfer>
        <entry index="1" entry-info="UsePreConfigured">
          <uri-entry>sip:duty-officer@example.org</uri-entry>
          <display-name>Duty-officer</display-name>
        </entry>
      </AllowedFunctionalAliasesForCallTransfer>
      <call-forwarding-on>true</call-forwarding-on>
      <call-forwarding-condition>no-answer</call-forwarding-condition>
      <call-forwarding-no-answer-timeout>PT25S</call-forwarding-no-answer-timeout>
      <call-forwarding-target>sip:lena@example.org</call-forwarding-target>
      <forward-to-functional-alias>false</forward-to-functional-alias>
      <user-max-simultaneous-authorizations>7</user-max-simultaneous-authorizations>
      <!-- No partner system: the schemas of Releases 18 and 19 have no form of it in common. -->
    </anyExt>
  </OnNetwork>
  <OffNetwork index="1">
    <MCPTTGroupInfo>
      <entry index="1" entry-info="DedicatedGroup">
        <uri-entry>sip:amber@example.org</uri-entry>
        <display-name>Amber</display-name>
        <anyExt>
          <GroupServerInfo>
            <GMS-Serv-Id entry-info="UsePreConfigured">
              <uri-entry>https://gms-amber.example.org</uri-entry>
              <display-name>Server gms-amber</display-name>
            </GMS-Serv-Id>
            <IDMS-token-endpoint entry-info="UsePreConfigured">
              <uri-entry>https://idms-amber.example.org</uri-entry>
              <display-name>Server idms-amber</display-name>
            </IDMS-token-endpoint>
            <GroupKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-amber.example.org</uri-entry>
              <display-name>Server kms-amber</display-name>
            </GroupKMSURI>
          </GroupServerInfo>
          <RelativePresentationPriority>21</RelativePresentationPriority>
        </anyExt>
      </entry>
    </MCPTTGroupInfo>
    <MCPTTGroupInfo>
      <entry index="1" entry-info="DedicatedGroup">
        <uri-entry>sip:violet@example.org</uri-entry>
        <display-name>Violet</display-name>
        <anyExt>
          <GroupServerInfo>
            <GMS-Serv-Id entry-info="UsePreConfigured">
              <uri-entry>https://gms-violet.example.org</uri-entry>
              <display-name>Server gms-violet</display-name>
            </GMS-Serv-Id>
            <IDMS-token-endpoint entry-info="UsePreConfigured">
              <uri-entry>https://idms-violet.example.org</uri-entry>
              <display-name>Server idms-violet</display-name>
            </IDMS-token-endpoint>
            <GroupKMSURI entry-info="UsePreConfigured">
              <uri-entry>https://kms-violet.example.org</uri-entry>
              <display-name>Server kms-violet</display-name>
            </GroupKMSURI>
          </GroupServerInfo>
          <RelativePresentationPriority>22</RelativePresentationPriority>
        </anyExt>
      </entry>
    </MCPTTGroupInfo>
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
        <allow-emergency-group-call>true</allow-emergency-group-call>
        <allow-emergency-private-call>false</allow-emergency-private-call>
        <allow-imminent-peril-call>true</allow-imminent-peril-call>
        <allow-activate-emergency-alert>false</allow-activate-emergency-alert>
        <allow-cancel-group-emergency>true</allow-cancel-group-emergency>
        <allow-cancel-private-emergency-call>false</allow-cancel-private-emergency-call>
        <allow-cancel-imminent-peril>true</allow-cancel-imminent-peril>
        <allow-cancel-emergency-alert>false</allow-cancel-emergency-alert>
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
        <allow-private-call-floor-control-protection>false</allow-private-call-floor-control-protection>
        <allow-override-of-transmission>true</allow-override-of-transmission>
        <allow-listen-both-overriding-and-overridden>false</allow-listen-both-overriding-and-overridden>
        <allow-transmit-during-override>true</allow-transmit-during-override>
        <anyExt>
          <allow-request-private-call-call-back>false</allow-request-private-call-call-back>
          <allow-cancel-private-call-call-back>true</allow-cancel-private-call-call-back>
          <allow-request-remote-initiated-ambient-listening>false</allow-request-remote-initiated-ambient-listening>
          <allow-request-locally-initiated-ambient-listening>true</allow-request-locally-initiated-ambient-listening>
          <allow-request-first-to-answer-call>false</allow-request-first-to-answer-call>
          <allow-request-remote-init-private-call>true</allow-request-remote-init-private-call>
          <allow-request-remote-init-group-call>false</allow-request-remote-init-group-call>
          <allow-query-functional-alias-other-user>true</allow-query-functional-alias-other-user>
          <allow-takeover-functional-alias-other-user>true</allow-takeover-functional-alias-other-user>
          <allow-location-info-when-talking>false</allow-location-info-when-talking>
          <allow-to-receive-private-call-from-any-user>true</allow-to-receive-private-call-from-any-user>
          <allow-to-receive-non-acknowledged-users-information>true</allow-to-receive-non-acknowledged-users-information>
          <allow-call-transfer>false</allow-call-transfer>
          <allow-call-transfer-to-any-user>true</allow-call-transfer-to-any-user>
          <allow-call-forwarding>true</allow-call-forwarding>
          <allow-call-forward-manual-input>false</allow-call-forward-manual-input>
          <allow-functional-alias-binding-with-group>true</allow-functional-alias-binding-with-group>
          <allow-activate-adhoc-group-emergency-alert>true</allow-activate-adhoc-group-emergency-alert>
          <allow-cancel-adhoc-group-emergency-alert>false</allow-cancel-adhoc-group-emergency-alert>
          <allow-to-recv-adhoc-group-emergency-alert-participants-info>true</allow-to-recv-adhoc-group-emergency-alert-participants-info>
          <allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group>true</allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group>
          <allow-adhoc-group-call>false</allow-adhoc-group-call>
          <allow-adhoc-group-call-participation>true</allow-adhoc-group-call-participation>
          <allow-emergency-adhoc-group-call>true</allow-emergency-adhoc-group-call>
          <allow-imminent-peril-adhoc-group-call>false</allow-imminent-peril-adhoc-group-call>
          <allow-to-recv-adhoc-group-call-participants-info>true</allow-to-recv-adhoc-group-call-participants-info>
          <allow-to-modify-adhoc-group-call-participants-info>true</allow-to-modify-adhoc-group-call-participants-info>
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
</mcptt-user-profile>
