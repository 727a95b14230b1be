<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:example:orders" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" number='1042'>
  <placed>2026-03-14T09:30:00+01:00</placed>
  <customer>
    <name>Inès Okafor</name>
    <email>ines@example.com</email>
  </customer>
  <shipTo country="FR">
    <street>12 rue des Tilleuls</street>
    <postcode>44000</postcode>
    <city>Nantes</city>
  </shipTo>
  <!-- Both are in stock. -->
  <line sku="872-AB">
    <title>Oak shelf</title>
    <quantity>2</quantity>
    <price>74.50</price>
  </line>
  <line sku="310-KT">
    <title>Brass hooks &amp; screws</title>
    <quantity>6</quantity>
    <price>3.20</price>
    <note>Gift wrap, please</note>
  </line>
  <payment xsi:type="CardPayment" settled="true">
    <lastDigits>4821</lastDigits>
    <expires>2028-09</expires>
  </payment>
</order>
