<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="urn:example:finance" xmlns:s="urn:example:shared">
  <screening>
    <checkedAt>2026-11-04T09:41:00+01:00</checkedAt>
    <riskScore>18</riskScore>
    <sanctionsMatch>0</sanctionsMatch>
  </screening>
  <applicant>
    <fullName>Renée Example</fullName>
    <dateOfBirth>1988-07-24</dateOfBirth>
    <email>renee@example.com</email>
    <taxedAbroad>false</taxedAbroad>
    <homeAddress>
      <s:street>8 rue des Tanneurs</s:street>
      <s:postalCode>67000</s:postalCode>
      <s:city>Strasbourg</s:city>
      <s:country>FR</s:country>
    </homeAddress>
  </applicant>
  <funding>
    <firstDeposit currency="EUR">2500.00</firstDeposit>
    <IBAN>FR1420041010050500013M02606</IBAN>
  </funding>
</application>
