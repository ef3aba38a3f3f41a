<?xml version="1.0" encoding="UTF-8"?>
<group xmlns="urn:oma:xml:poc:list-service"
       xmlns:rl="urn:ietf:params:xml:ns:resource-lists"
       xmlns:cp="urn:ietf:params:xml:ns:common-policy"
       xmlns:oxe="urn:oma:xml:xdm:extensions"
       xmlns:mcpttgi="urn:3gpp:ns:mcpttGroupInfo:1.0">
  <list-service uri="sip:rescue@example.org">
    <display-name xml:lang="en">Rescue</display-name>
    <list>
      <entry uri="sip:alice@example.org">
        <rl:display-name xml:lang="en">Alice</rl:display-name>
        <mcpttgi:user-priority>11</mcpttgi:user-priority>
        <mcpttgi:user-reception-priority>12</mcpttgi:user-reception-priority>
        <mcpttgi:participant-type>dispatcher</mcpttgi:participant-type>
        <mcpttgi:on-network-required/>
        <mcpttgi:multi-talker-allowed/>
        <mcpttgi:mcvideo-mcvideo-id uri="sip:alice-video@example.org">
          <rl:display-name xml:lang="en">Alice on video</rl:display-name>
        </mcpttgi:mcvideo-mcvideo-id>
        <mcpttgi:mcvideo-on-network-required/>
        <mcpttgi:mcdata-mcdata-id uri="sip:alice-data@example.org">
          <rl:display-name xml:lang="en">Alice on data</rl:display-name>
        </mcpttgi:mcdata-mcdata-id>
        <mcpttgi:mcdata-max-data-in-single-request>14000000</mcpttgi:mcdata-max-data-in-single-request>
        <mcpttgi:mcdata-max-time-in-single-request>PT13S</mcpttgi:mcdata-max-time-in-single-request>
      </entry>
      <entry uri="sip:bob@example.org">
        <rl:display-name>Bob</rl:display-name>
        <mcpttgi:user-priority>21</mcpttgi:user-priority>
        <mcpttgi:user-reception-priority>22</mcpttgi:user-reception-priority>
        <mcpttgi:participant-type>first responder</mcpttgi:participant-type>
        <mcpttgi:on-network-recvonly/>
        <mcpttgi:on-network-affiliation-to-group-required/>
        <mcpttgi:mcvideo-mcvideo-id uri="sip:bob-video@example.org">
          <rl:display-name>Bob on video</rl:display-name>
        </mcpttgi:mcvideo-mcvideo-id>
        <mcpttgi:mcvideo-on-network-required/>
        <mcpttgi:mcdata-mcdata-id uri="sip:bob-data@example.org">
          <rl:display-name>Bob on data</rl:display-name>
        </mcpttgi:mcdata-mcdata-id>
        <mcpttgi:mcdata-max-data-in-single-request>14000000</mcpttgi:mcdata-max-data-in-single-request>
        <mcpttgi:mcdata-max-time-in-single-request>PT13S</mcpttgi:mcdata-max-time-in-single-request>
      </entry>
      <entry uri="sip:carol@example.org">
        <mcpttgi:multi-talker-allowed/>
        <mcpttgi:on-network-affiliation-to-group-required/>
        <mcpttgi:mcvideo-mcvideo-id uri="sip:carol-video@example.org"/>
        <mcpttgi:mcdata-mcdata-id uri="sip:carol-data@example.org"/>
      </entry>
      <external anchor="https://xcap.example.org/lists/day">
        <rl:display-name xml:lang="en">Day shift</rl:display-name>
      </external>
      <external anchor="https://xcap.example.org/lists/night">
        <rl:display-name>Night shift</rl:display-name>
      </external>
    </list>
    <invite-members>false</invite-members>
    <max-participant-count>31</max-participant-count>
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
    </oxe:supported-services>
    <mcpttgi:owner>Example Rescue Service</mcpttgi:owner>
    <mcpttgi:level-within-group-hierarchy>32</mcpttgi:level-within-group-hierarchy>
    <mcpttgi:level-within-user-hierarchy>33</mcpttgi:level-within-user-hierarchy>
    <mcpttgi:on-network-disabled/>
    <mcpttgi:preconfigured-group-use-only>false</mcpttgi:preconfigured-group-use-only>
    <mcpttgi:on-network-temporary>
      <mcpttgi:constituent-MCPTT-group-IDs>
        <mcpttgi:constituent-MCPTT-group-ID>sip:boats@example.org</mcpttgi:constituent-MCPTT-group-ID>
        <mcpttgi:constituent-MCPTT-group-ID>sip:divers@example.org</mcpttgi:constituent-MCPTT-group-ID>
      </mcpttgi:constituent-MCPTT-group-IDs>
    </mcpttgi:on-network-temporary>
    <mcpttgi:on-network-regrouped temporary-MCPTT-group-ID="sip:flood@example.org"
                                  temporary-MCPTT-group-requestor="sip:dave@example.org">
      <mcpttgi:constituent-MCPTT-group-IDs>
        <mcpttgi:constituent-MCPTT-group-ID>sip:rescue@example.org</mcpttgi:constituent-MCPTT-group-ID>
        <mcpttgi:constituent-MCPTT-group-ID>sip:pumps@example.org</mcpttgi:constituent-MCPTT-group-ID>
      </mcpttgi:constituent-MCPTT-group-IDs>
      <mcpttgi:on-network-group-priority>34</mcpttgi:on-network-group-priority>
      <mcpttgi:protect-media>true</mcpttgi:protect-media>
      <mcpttgi:protect-floor-control-signalling>false</mcpttgi:protect-floor-control-signalling>
      <mcpttgi:require-multicast-floor-control-signalling/>
    </mcpttgi:on-network-regrouped>
    <mcpttgi:on-network-regrouped temporary-MCPTT-group-ID="sip:storm@example.org"
                                  temporary-MCPTT-group-requestor="sip:erin@example.org">
      <mcpttgi:constituent-MCPTT-group-IDs>
        <mcpttgi:constituent-MCPTT-group-ID>sip:roads@example.org</mcpttgi:constituent-MCPTT-group-ID>
        <mcpttgi:constituent-MCPTT-group-ID>sip:rescue@example.org</mcpttgi:constituent-MCPTT-group-ID>
      </mcpttgi:constituent-MCPTT-group-IDs>
      <mcpttgi:on-network-group-priority>35</mcpttgi:on-network-group-priority>
      <mcpttgi:protect-media>false</mcpttgi:protect-media>
      <mcpttgi:protect-floor-control-signalling>true</mcpttgi:protect-floor-control-signalling>
    </mcpttgi:on-network-regrouped>
    <mcpttgi:forbidden-deaffiliation-FAs>
      <mcpttgi:entry>
        <mcpttgi:uri-entry>sip:commander@example.org</mcpttgi:uri-entry>
        <mcpttgi:display-name>Commander</mcpttgi:display-name>
      </mcpttgi:entry>
      <mcpttgi:entry>
        <mcpttgi:uri-entry>sip:safety@example.org</mcpttgi:uri-entry>
        <mcpttgi:display-name>Safety officer</mcpttgi:display-name>
      </mcpttgi:entry>
    </mcpttgi:forbidden-deaffiliation-FAs>
    <mcpttgi:forbidden-deaffiliation-if-last-FAs>
      <mcpttgi:entry>
        <mcpttgi:uri-entry>sip:medic@example.org</mcpttgi:uri-entry>
        <mcpttgi:display-name>Medic</mcpttgi:display-name>
      </mcpttgi:entry>
      <mcpttgi:entry>
        <mcpttgi:uri-entry>sip:driver@example.org</mcpttgi:uri-entry>
        <mcpttgi:display-name>Driver</mcpttgi:display-name>
      </mcpttgi:entry>
    </mcpttgi:forbidden-deaffiliation-if-last-FAs>
    <mcpttgi:permitted-geographic-area>
      <mcpttgi:PolygonArea>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>100011</mcpttgi:Longitude>
          <mcpttgi:Latitude>4800011</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>100912</mcpttgi:Longitude>
          <mcpttgi:Latitude>4800012</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>100513</mcpttgi:Longitude>
          <mcpttgi:Latitude>4799013</mcpttgi:Latitude>
        </mcpttgi:Corner>
      </mcpttgi:PolygonArea>
      <mcpttgi:PolygonArea>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>110021</mcpttgi:Longitude>
          <mcpttgi:Latitude>4810021</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>110922</mcpttgi:Longitude>
          <mcpttgi:Latitude>4810022</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>110523</mcpttgi:Longitude>
          <mcpttgi:Latitude>4809023</mcpttgi:Latitude>
        </mcpttgi:Corner>
      </mcpttgi:PolygonArea>
      <mcpttgi:EllipsoidArcArea>
        <mcpttgi:Center>
          <mcpttgi:Longitude>120031</mcpttgi:Longitude>
          <mcpttgi:Latitude>4820031</mcpttgi:Latitude>
        </mcpttgi:Center>
        <mcpttgi:Radius>410</mcpttgi:Radius>
        <mcpttgi:OffsetAngle>0</mcpttgi:OffsetAngle>
        <mcpttgi:IncludedAngle>179</mcpttgi:IncludedAngle>
      </mcpttgi:EllipsoidArcArea>
      <mcpttgi:EllipsoidArcArea>
        <mcpttgi:Center>
          <mcpttgi:Longitude>130041</mcpttgi:Longitude>
          <mcpttgi:Latitude>4830041</mcpttgi:Latitude>
        </mcpttgi:Center>
        <mcpttgi:Radius>420</mcpttgi:Radius>
        <mcpttgi:OffsetAngle>43</mcpttgi:OffsetAngle>
        <mcpttgi:IncludedAngle>44</mcpttgi:IncludedAngle>
      </mcpttgi:EllipsoidArcArea>
    </mcpttgi:permitted-geographic-area>
    <mcpttgi:mandatory-geographic-area>
      <mcpttgi:PolygonArea>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>16000051</mcpttgi:Longitude>
          <mcpttgi:Latitude>11500051</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>16000952</mcpttgi:Longitude>
          <mcpttgi:Latitude>11500052</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>16000553</mcpttgi:Longitude>
          <mcpttgi:Latitude>11501053</mcpttgi:Latitude>
        </mcpttgi:Corner>
      </mcpttgi:PolygonArea>
      <mcpttgi:PolygonArea>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>16100061</mcpttgi:Longitude>
          <mcpttgi:Latitude>11600061</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>16100962</mcpttgi:Longitude>
          <mcpttgi:Latitude>11600062</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>16100563</mcpttgi:Longitude>
          <mcpttgi:Latitude>11601063</mcpttgi:Latitude>
        </mcpttgi:Corner>
      </mcpttgi:PolygonArea>
      <mcpttgi:EllipsoidArcArea>
        <mcpttgi:Center>
          <mcpttgi:Longitude>16200071</mcpttgi:Longitude>
          <mcpttgi:Latitude>11700071</mcpttgi:Latitude>
        </mcpttgi:Center>
        <mcpttgi:Radius>450</mcpttgi:Radius>
        <mcpttgi:OffsetAngle>46</mcpttgi:OffsetAngle>
        <mcpttgi:IncludedAngle>47</mcpttgi:IncludedAngle>
      </mcpttgi:EllipsoidArcArea>
      <mcpttgi:EllipsoidArcArea>
        <mcpttgi:Center>
          <mcpttgi:Longitude>16777215</mcpttgi:Longitude>
          <mcpttgi:Latitude>11800081</mcpttgi:Latitude>
        </mcpttgi:Center>
        <mcpttgi:Radius>480</mcpttgi:Radius>
        <mcpttgi:OffsetAngle>49</mcpttgi:OffsetAngle>
        <mcpttgi:IncludedAngle>50</mcpttgi:IncludedAngle>
      </mcpttgi:EllipsoidArcArea>
    </mcpttgi:mandatory-geographic-area>
    <mcpttgi:on-network-invite-members>true</mcpttgi:on-network-invite-members>
    <mcpttgi:on-network-group-priority>51</mcpttgi:on-network-group-priority>
    <mcpttgi:on-network-max-participant-count>52</mcpttgi:on-network-max-participant-count>
    <mcpttgi:preferred-voice-encodings>
      <mcpttgi:encoding name="AMR-WB"/>
      <mcpttgi:encoding name="EVS"/>
    </mcpttgi:preferred-voice-encodings>
    <mcpttgi:protect-media>true</mcpttgi:protect-media>
    <mcpttgi:protect-floor-control-signalling>false</mcpttgi:protect-floor-control-signalling>
    <mcpttgi:require-multicast-floor-control-signalling/>
    <mcpttgi:on-network-hang-timer>PT53S</mcpttgi:on-network-hang-timer>
    <mcpttgi:on-network-maximum-duration>PT1H</mcpttgi:on-network-maximum-duration>
    <mcpttgi:on-network-in-progress-emergency-state-cancellation-timeout>PT55S</mcpttgi:on-network-in-progress-emergency-state-cancellation-timeout>
    <mcpttgi:on-network-in-progress-imminent-peril-state-cancellation-timeout>PT56S</mcpttgi:on-network-in-progress-imminent-peril-state-cancellation-timeout>
    <mcpttgi:on-network-minimum-number-of-affiliated-members>3</mcpttgi:on-network-minimum-number-of-affiliated-members>
    <mcpttgi:on-network-minimum-number-to-start>2</mcpttgi:on-network-minimum-number-to-start>
    <mcpttgi:on-network-timeout-for-acknowledgement-of-required-members>PT57S</mcpttgi:on-network-timeout-for-acknowledgement-of-required-members>
    <mcpttgi:on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members>proceed</mcpttgi:on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members>
    <mcpttgi:mcptt-on-network-audio-cut-in>false</mcpttgi:mcptt-on-network-audio-cut-in>
    <mcpttgi:multi-talker-control>true</mcpttgi:multi-talker-control>
    <mcpttgi:max-number-simultaneous-talkers>4</mcpttgi:max-number-simultaneous-talkers>
    <mcpttgi:audio-mixing-entity>UE</mcpttgi:audio-mixing-entity>
    <mcpttgi:off-network-ProSe-layer-2-group-id>00A1B2</mcpttgi:off-network-ProSe-layer-2-group-id>
    <mcpttgi:off-network-PDN-type>IPv4</mcpttgi:off-network-PDN-type>
    <mcpttgi:off-network-IP-multicast-address>239.1.2.3</mcpttgi:off-network-IP-multicast-address>
    <mcpttgi:off-network-ProSe-relay-service-code>00C3D4</mcpttgi:off-network-ProSe-relay-service-code>
    <mcpttgi:off-network-hang-timer>PT61S</mcpttgi:off-network-hang-timer>
    <mcpttgi:off-network-maximum-duration>PT10M2S</mcpttgi:off-network-maximum-duration>
    <mcpttgi:off-network-in-progress-emergency-state-cancellation-timeout>PT63S</mcpttgi:off-network-in-progress-emergency-state-cancellation-timeout>
    <mcpttgi:off-network-in-progress-imminent-peril-state-cancellation-timeout>PT64S</mcpttgi:off-network-in-progress-imminent-peril-state-cancellation-timeout>
    <mcpttgi:off-network-queue-usage>true</mcpttgi:off-network-queue-usage>
    <mcpttgi:off-network-ProSe-signalling-PPPP>05</mcpttgi:off-network-ProSe-signalling-PPPP>
    <mcpttgi:off-network-ProSe-media-PPPP>06</mcpttgi:off-network-ProSe-media-PPPP>
    <mcpttgi:off-network-ProSe-emergency-call-signalling-PPPP>01</mcpttgi:off-network-ProSe-emergency-call-signalling-PPPP>
    <mcpttgi:off-network-ProSe-emergency-call-media-PPPP>02</mcpttgi:off-network-ProSe-emergency-call-media-PPPP>
    <mcpttgi:off-network-ProSe-imminent-peril-call-signalling-PPPP>03</mcpttgi:off-network-ProSe-imminent-peril-call-signalling-PPPP>
    <mcpttgi:off-network-ProSe-imminent-peril-call-media-PPPP>04</mcpttgi:off-network-ProSe-imminent-peril-call-media-PPPP>
    <mcpttgi:off-network-ProSe-signalling-PQI>15</mcpttgi:off-network-ProSe-signalling-PQI>
    <mcpttgi:off-network-ProSe-media-PQI>16</mcpttgi:off-network-ProSe-media-PQI>
    <mcpttgi:off-network-ProSe-emergency-call-signalling-PQI>17</mcpttgi:off-network-ProSe-emergency-call-signalling-PQI>
    <mcpttgi:off-network-ProSe-emergency-call-media-PQI>18</mcpttgi:off-network-ProSe-emergency-call-media-PQI>
    <mcpttgi:off-network-ProSe-imminent-peril-call-signalling-PQI>19</mcpttgi:off-network-ProSe-imminent-peril-call-signalling-PQI>
    <mcpttgi:off-network-ProSe-imminent-peril-call-media-PQI>1A</mcpttgi:off-network-ProSe-imminent-peril-call-media-PQI>
    <mcpttgi:mcvideo-on-network-invite-members>false</mcpttgi:mcvideo-on-network-invite-members>
    <mcpttgi:mcvideo-on-network-group-priority>71</mcpttgi:mcvideo-on-network-group-priority>
    <mcpttgi:mcvideo-on-network-maximum-duration>PT72S</mcpttgi:mcvideo-on-network-maximum-duration>
    <mcpttgi:mcvideo-on-network-minimum-number-to-start>1</mcpttgi:mcvideo-on-network-minimum-number-to-start>
    <mcpttgi:mcvideo-maximum-simultaneous-mcvideo-transmitting-group-members>5</mcpttgi:mcvideo-maximum-simultaneous-mcvideo-transmitting-group-members>
    <mcpttgi:mcvideo-protect-media>false</mcpttgi:mcvideo-protect-media>
    <mcpttgi:mcvideo-protect-transmission-control>true</mcpttgi:mcvideo-protect-transmission-control>
    <mcpttgi:mcvideo-preferred-audio-encodings>
      <mcpttgi:encoding name="opus"/>
      <mcpttgi:encoding name="AMR"/>
    </mcpttgi:mcvideo-preferred-audio-encodings>
    <mcpttgi:mcvideo-preferred-video-encodings>
      <mcpttgi:encoding name="H264"/>
      <mcpttgi:encoding name="H265"/>
    </mcpttgi:mcvideo-preferred-video-encodings>
    <mcpttgi:mcvideo-preferred-video-resolutions>1280x720,640x480</mcpttgi:mcvideo-preferred-video-resolutions>
    <mcpttgi:mcvideo-preferred-video-frame-rate>25,15</mcpttgi:mcvideo-preferred-video-frame-rate>
    <mcpttgi:mcvideo-urgent-real-time-video-mode>false</mcpttgi:mcvideo-urgent-real-time-video-mode>
    <mcpttgi:mcvideo-non-urgent-real-time-video-mode>true</mcpttgi:mcvideo-non-urgent-real-time-video-mode>
    <mcpttgi:mcvideo-non-real-time-video-mode>false</mcpttgi:mcvideo-non-real-time-video-mode>
    <mcpttgi:mcvideo-active-real-time-video-mode>non-urgent-real-time</mcpttgi:mcvideo-active-real-time-video-mode>
    <mcpttgi:mcvideo-off-network-arbitration-approach>single</mcpttgi:mcvideo-off-network-arbitration-approach>
    <mcpttgi:mcvideo-off-network-maximum-simultaneous-transmissions>6</mcpttgi:mcvideo-off-network-maximum-simultaneous-transmissions>
    <mcpttgi:mcvideo-off-network-maximum-duration>PT73S</mcpttgi:mcvideo-off-network-maximum-duration>
    <mcpttgi:mcvideo-off-network-in-progress-emergency-state-cancellation-timeout>PT74S</mcpttgi:mcvideo-off-network-in-progress-emergency-state-cancellation-timeout>
    <mcpttgi:mcvideo-off-network-in-progress-imminent-peril-state-cancellation-timeout>PT75S</mcpttgi:mcvideo-off-network-in-progress-imminent-peril-state-cancellation-timeout>
    <mcpttgi:mcvideo-off-network-ProSe-signalling-PPPP>07</mcpttgi:mcvideo-off-network-ProSe-signalling-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-media-PPPP>08</mcpttgi:mcvideo-off-network-ProSe-media-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-emergency-call-signalling-PPPP>03</mcpttgi:mcvideo-off-network-ProSe-emergency-call-signalling-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-emergency-call-media-PPPP>04</mcpttgi:mcvideo-off-network-ProSe-emergency-call-media-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-signalling-PPPP>05</mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-signalling-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-media-PPPP>06</mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-media-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-signalling-PQI>37</mcpttgi:mcvideo-off-network-ProSe-signalling-PQI>
    <mcpttgi:mcvideo-off-network-ProSe-media-PQI>38</mcpttgi:mcvideo-off-network-ProSe-media-PQI>
    <mcpttgi:mcvideo-off-network-ProSe-emergency-call-signalling-PQI>39</mcpttgi:mcvideo-off-network-ProSe-emergency-call-signalling-PQI>
    <mcpttgi:mcvideo-off-network-ProSe-emergency-call-media-PQI>3A</mcpttgi:mcvideo-off-network-ProSe-emergency-call-media-PQI>
    <mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-signalling-PQI>3B</mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-signalling-PQI>
    <mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-media-PQI>3c</mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-media-PQI>
    <mcpttgi:mcdata-allow-short-data-service>true</mcpttgi:mcdata-allow-short-data-service>
    <mcpttgi:mcdata-allow-file-distribution>false</mcpttgi:mcdata-allow-file-distribution>
    <mcpttgi:mcdata-allow-conversation-management>true</mcpttgi:mcdata-allow-conversation-management>
    <mcpttgi:mcdata-allow-tx-control>false</mcpttgi:mcdata-allow-tx-control>
    <mcpttgi:mcdata-allow-rx-control>true</mcpttgi:mcdata-allow-rx-control>
    <mcpttgi:mcdata-protect-media>false</mcpttgi:mcdata-protect-media>
    <mcpttgi:mcdata-protect-transmission-control>true</mcpttgi:mcdata-protect-transmission-control>
    <mcpttgi:mcdata-default-charset>106</mcpttgi:mcdata-default-charset>
    <mcpttgi:mcdata-on-network-group-priority>81</mcpttgi:mcdata-on-network-group-priority>
    <mcpttgi:mcdata-on-network-max-data-size-for-SDS>8200</mcpttgi:mcdata-on-network-max-data-size-for-SDS>
    <mcpttgi:mcdata-on-network-max-data-size-for-FD>3000000000</mcpttgi:mcdata-on-network-max-data-size-for-FD>
    <mcpttgi:mcdata-on-network-max-data-size-auto-recv>84000</mcpttgi:mcdata-on-network-max-data-size-auto-recv>
    <mcpttgi:mcdata-allow-enhanced-status>true</mcpttgi:mcdata-allow-enhanced-status>
    <mcpttgi:mcdata-enhanced-status-operational-values>
      <mcpttgi:status>
        <mcpttgi:id>91</mcpttgi:id>
        <mcpttgi:shortText>
          <mcpttgi:langType>en</mcpttgi:langType>
          <mcpttgi:langText>On scene</mcpttgi:langText>
          <mcpttgi:langType>fr</mcpttgi:langType>
          <mcpttgi:langText>Sur place</mcpttgi:langText>
        </mcpttgi:shortText>
        <mcpttgi:description>
          <mcpttgi:langType>en-GB</mcpttgi:langType>
          <mcpttgi:langText>Arrived at the incident</mcpttgi:langText>
          <mcpttgi:langType>fr-FR</mcpttgi:langType>
          <mcpttgi:langText>Arrivé sur les lieux</mcpttgi:langText>
        </mcpttgi:description>
      </mcpttgi:status>
      <mcpttgi:status>
        <mcpttgi:id>92</mcpttgi:id>
        <mcpttgi:shortText>
          <mcpttgi:langType>de</mcpttgi:langType>
          <mcpttgi:langText>Frei</mcpttgi:langText>
          <mcpttgi:langType>nl</mcpttgi:langType>
          <mcpttgi:langText>Vrij</mcpttgi:langText>
        </mcpttgi:shortText>
        <mcpttgi:description>
          <mcpttgi:langType>de-DE</mcpttgi:langType>
          <mcpttgi:langText>Bereit für den Einsatz</mcpttgi:langText>
          <mcpttgi:langType>nl-NL</mcpttgi:langType>
          <mcpttgi:langText>Klaar voor inzet</mcpttgi:langText>
        </mcpttgi:description>
      </mcpttgi:status>
    </mcpttgi:mcdata-enhanced-status-operational-values>
    <mcpttgi:mcdata-off-network-ProSe-signalling-PPPP>08</mcpttgi:mcdata-off-network-ProSe-signalling-PPPP>
    <mcpttgi:mcdata-off-network-ProSe-media-PPPP>07</mcpttgi:mcdata-off-network-ProSe-media-PPPP>
    <mcpttgi:mcdata-off-network-ProSe-signalling-PQI>5A</mcpttgi:mcdata-off-network-ProSe-signalling-PQI>
    <mcpttgi:mcdata-off-network-ProSe-media-PQI>5B</mcpttgi:mcdata-off-network-ProSe-media-PQI>
    <cp:ruleset>
      <cp:rule id="rule-1">
        <cp:conditions>
          <is-list-member/>
        </cp:conditions>
        <cp:actions>
          <mcpttgi:allow-MCPTT-emergency-call>true</mcpttgi:allow-MCPTT-emergency-call>
          <mcpttgi:allow-imminent-peril-call>false</mcpttgi:allow-imminent-peril-call>
          <mcpttgi:allow-MCPTT-emergency-alert>true</mcpttgi:allow-MCPTT-emergency-alert>
          <allow-initiate-conference>false</allow-initiate-conference>
          <join-handling>true</join-handling>
          <mcpttgi:on-network-allow-getting-member-list>false</mcpttgi:on-network-allow-getting-member-list>
          <mcpttgi:on-network-allow-getting-affiliation-list>true</mcpttgi:on-network-allow-getting-affiliation-list>
          <mcpttgi:on-network-allow-conference-state>false</mcpttgi:on-network-allow-conference-state>
          <mcpttgi:mcvideo-allow-emergency-call>false</mcpttgi:mcvideo-allow-emergency-call>
          <mcpttgi:mcvideo-allow-imminent-peril-call>true</mcpttgi:mcvideo-allow-imminent-peril-call>
          <mcpttgi:mcvideo-allow-emergency-alert>false</mcpttgi:mcvideo-allow-emergency-alert>
          <mcpttgi:mcvideo-on-network-allow-getting-affiliation-list>false</mcpttgi:mcvideo-on-network-allow-getting-affiliation-list>
          <mcpttgi:mcvideo-on-network-allow-conference-state>true</mcpttgi:mcvideo-on-network-allow-conference-state>
          <mcpttgi:mcdata-allow-transmit-data-in-this-group>false</mcpttgi:mcdata-allow-transmit-data-in-this-group>
          <mcpttgi:mcdata-allow-emergency-alert>true</mcpttgi:mcdata-allow-emergency-alert>
          <mcpttgi:mcdata-on-network-allow-getting-affiliation-list>false</mcpttgi:mcdata-on-network-allow-getting-affiliation-list>
          <allow-conference-state>true</allow-conference-state>
          <allow-invite-users-dynamically>false</allow-invite-users-dynamically>
          <allow-anonymity>true</allow-anonymity>
          <is-key-participant>false</is-key-participant>
        </cp:actions>
        <cp:transformations/>
      </cp:rule>
      <cp:rule id="rule-2">
        <cp:conditions>
          <cp:identity>
            <cp:one id="sip:alice@example.org"/>
            <cp:one id="sip:bob@example.org"/>
            <cp:many domain="north.example.org">
              <cp:except id="sip:frank@north.example.org"/>
              <cp:except id="sip:grace@north.example.org"/>
            </cp:many>
            <cp:many>
              <cp:except domain="south.example.org"/>
              <cp:except domain="west.example.org"/>
            </cp:many>
          </cp:identity>
        </cp:conditions>
        <cp:actions>
          <mcpttgi:allow-MCPTT-emergency-call>false</mcpttgi:allow-MCPTT-emergency-call>
          <join-handling>true</join-handling>
        </cp:actions>
      </cp:rule>
    </cp:ruleset>
  </list-service>
</group>
