<?xml version="1.0" encoding="UTF-8"?>
<supplierInvoice xmlns="urn:example:payables" xmlns:s="urn:example:shared">
  <heading>
    <invoiceNumber>EL-2030-0918</invoiceNumber>
    <invoiceDate>2030-03-04</invoiceDate>
    <dueDate>2030-04-03</dueDate>
    <kind>Final invoice</kind>
    <references>
      <order><number>0004096</number><date>2030-01-21</date></order>
      <contract><number>FA-2029-12</number></contract>
    </references>
    <remark>New lighting for the ground floor of the harbour shop.</remark>
  </heading>
  <seller>
    <company>
      <name>Example Lighting GmbH</name>
      <registration>
        <vatNumber>DE000000101</vatNumber>
        <companyNumber issuer="Trade register">HRB 00101</companyNumber>
      </registration>
      <address>
        <s:street>Lampenweg 12</s:street>
        <s:postalCode>59755</s:postalCode>
        <s:city>Arnsberg</s:city>
        <s:country>DE</s:country>
      </address>
    </company>
    <contact>
      <department>Receivables</department>
      <email>billing@lighting.example</email>
      <phone>+49 30 23125 101</phone>
    </contact>
  </seller>
  <buyer>
    <company>
      <name>Sample Retail AG</name>
      <registration>
        <vatNumber>DE000000202</vatNumber>
        <companyNumber issuer="Trade register">HRB 00202</companyNumber>
      </registration>
      <address>
        <s:street>Marktplatz 3</s:street>
        <s:postalCode>28195</s:postalCode>
        <s:city>Bremen</s:city>
        <s:country>DE</s:country>
      </address>
    </company>
    <contact>
      <department>Payables</department>
      <email>invoices@retail.example</email>
      <phone>+49 30 23125 202</phone>
    </contact>
  </buyer>
  <lines>
    <line>
      <article>
        <articleNumber>LP-6060</articleNumber>
        <description>LED panel, 600 × 600 mm</description>
        <barcode issuer="In-house">2000000060606</barcode>
        <feature><name>Colour temperature</name><value>4000 K</value></feature>
        <feature><name>Power</name><value>32 W</value></feature>
      </article>
      <quantity unit="pcs">48</quantity>
      <pricing><unitPrice currency="EUR">38.90</unitPrice><vatRate>19</vatRate></pricing>
      <netAmount currency="EUR">1867.20</netAmount>
      <booking><costCentre>CC-410</costCentre></booking>
    </line>
    <line>
      <article>
        <articleNumber>TR-2000</articleNumber>
        <description>Three-phase track, 2 m</description>
      </article>
      <quantity unit="pcs">14</quantity>
      <pricing><unitPrice currency="EUR">27.50</unitPrice><vatRate>19</vatRate></pricing>
      <netAmount currency="EUR">385.00</netAmount>
      <booking><costCentre>CC-410</costCentre></booking>
    </line>
    <line>
      <article>
        <articleNumber>SP-0315</articleNumber>
        <description>Track spotlight, black</description>
        <barcode issuer="In-house">2000000003153</barcode>
        <feature><name>Beam angle</name><value>24°</value></feature>
      </article>
      <quantity unit="pcs">36</quantity>
      <pricing><unitPrice currency="EUR">44.20</unitPrice><vatRate>19</vatRate></pricing>
      <netAmount currency="EUR">1591.20</netAmount>
      <booking><costCentre>CC-410</costCentre></booking>
    </line>
    <line>
      <article>
        <articleNumber>EX-0110</articleNumber>
        <description>Exit sign with battery</description>
      </article>
      <quantity unit="pcs">6</quantity>
      <pricing><unitPrice currency="EUR">71.00</unitPrice><vatRate>19</vatRate></pricing>
      <netAmount currency="EUR">426.00</netAmount>
      <booking><costCentre>CC-120</costCentre></booking>
    </line>
    <line>
      <article>
        <articleNumber>CB-0515</articleNumber>
        <description>Installation cable, five cores</description>
      </article>
      <quantity unit="m">250</quantity>
      <pricing><unitPrice currency="EUR">1.84</unitPrice><vatRate>19</vatRate></pricing>
      <netAmount currency="EUR">460.00</netAmount>
      <booking><costCentre>CC-410</costCentre></booking>
    </line>
    <line>
      <article>
        <articleNumber>SV-0001</articleNumber>
        <description>Fitting and testing</description>
      </article>
      <quantity unit="h">22.5</quantity>
      <pricing><unitPrice currency="EUR">68.00</unitPrice><vatRate>19</vatRate></pricing>
      <netAmount currency="EUR">1530.00</netAmount>
      <booking><costCentre>CC-120</costCentre></booking>
    </line>
    <line>
      <article>
        <articleNumber>BK-0007</articleNumber>
        <description>Printed maintenance handbook</description>
      </article>
      <quantity unit="pcs">3</quantity>
      <pricing><unitPrice currency="EUR">24.00</unitPrice><vatRate>7</vatRate></pricing>
      <netAmount currency="EUR">72.00</netAmount>
      <booking><costCentre>CC-120</costCentre></booking>
    </line>
  </lines>
  <adjustment>
    <effect>Surcharge</effect>
    <reason>Freight and pallets</reason>
    <vatRate>19</vatRate>
    <amount currency="EUR">85.00</amount>
  </adjustment>
  <adjustment>
    <effect>Discount</effect>
    <reason>Old fittings taken back</reason>
    <vatRate>19</vatRate>
    <amount currency="EUR">240.00</amount>
  </adjustment>
  <vatBreakdown>
    <band><vatRate>19</vatRate><base currency="EUR">6104.40</base><vat currency="EUR">1159.84</vat></band>
    <band><vatRate>7</vatRate><base currency="EUR">72.00</base><vat currency="EUR">5.04</vat></band>
  </vatBreakdown>
  <totals>
    <sumOfLines currency="EUR">6331.40</sumOfLines>
    <netTotal currency="EUR">6176.40</netTotal>
    <vatTotal currency="EUR">1164.88</vatTotal>
    <paidInAdvance currency="EUR">2000.00</paidInAdvance>
    <amountDue currency="EUR">5341.28</amountDue>
  </totals>
  <shipment>
    <deliveredOn>2030-02-26</deliveredOn>
    <deliveryNote><number>DN-77310</number></deliveryNote>
    <site>
      <address>
        <s:street>Am Kai 40</s:street>
        <s:postalCode>27568</s:postalCode>
        <s:city>Bremerhaven</s:city>
        <s:country>DE</s:country>
      </address>
    </site>
  </shipment>
  <settlement>
    <bankTransfer>
      <iban>DE89370400440532013000</iban>
      <paymentReference>EL-2030-0918</paymentReference>
    </bankTransfer>
    <earlyPayment><discountRate>2</discountRate><paidBy>2030-03-14</paidBy></earlyPayment>
  </settlement>
  <enclosure>
    <title>Signed test report</title>
    <link>https://lighting.example/reports/77310</link>
  </enclosure>
</supplierInvoice>
