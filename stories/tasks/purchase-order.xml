<?xml version="1.0" encoding="UTF-8"?>
<!-- Raised by the replenishment run. -->
<po:purchaseOrder xmlns:po="urn:example:retail" xmlns:s="urn:example:shared">
  <po:orderNumber>0004172</po:orderNumber>
  <po:supplierNumber>S-101</po:supplierNumber>
  <po:supplier>Example Outdoor Supplies</po:supplier>
  <po:deliverBy>2027-03-19</po:deliverBy>
  <po:shipping>Road freight</po:shipping>
  <po:allowPartialDelivery>true</po:allowPartialDelivery>
  <po:line article='TN-2041'>
    <po:description>Tunnel tent, three berths</po:description>
    <po:quantity>24</po:quantity>
    <po:unitPrice>148.50</po:unitPrice>
    <po:lineTotal>3564.00</po:lineTotal>
  </po:line>
  <po:line article='SB-0310'>
    <po:description>Down sleeping bag &amp; liner</po:description>
    <po:quantity>60</po:quantity> <!-- Two pallets. -->
    <po:unitPrice>73.10</po:unitPrice>
    <po:lineTotal>4386.00</po:lineTotal>
  </po:line>
  <po:line article='CK-0077'>
    <po:description><![CDATA[Gas stove <1 kg]]></po:description>
    <po:quantity>120</po:quantity>
    <po:unitPrice>19.00</po:unitPrice>
    <po:lineTotal>2280.00</po:lineTotal>
  </po:line>
  <po:orderTotal>10230.00</po:orderTotal>
  <po:deliveryAddress>
    <s:street>Lagerstra&#223;e 12</s:street>
    <s:postalCode>04103</s:postalCode>
    <s:city>Leipzig</s:city>
    <s:country>DE</s:country>
  </po:deliveryAddress>
</po:purchaseOrder>
