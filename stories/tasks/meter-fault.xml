<?xml version="1.0" encoding="UTF-8"?>
<meterFault xmlns="urn:example:energy" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <meter>
    <serialNumber>0E68-004412</serialNumber>
    <site>Unit 4, Mill Lane, York</site>
    <lastContact>2027-01-11T23:30:00Z</lastContact>
  </meter>
  <visit>
    <arrivedAt>2027-01-13T08:15:00Z</arrivedAt>
    <supplyRestoredAt xsi:nil="true"/>
    <faultsFound>Signal</faultsFound>
  </visit>
  <reading>
    <register>Day</register>
    <kilowattHours>18204.6</kilowattHours>
    <estimated>false</estimated>
  </reading>
</meterFault>
