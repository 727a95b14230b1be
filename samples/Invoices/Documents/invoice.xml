<?xml version="1.0" encoding="UTF-8"?>
<invoice xmlns="urn:example:invoice" number="2026-0417" currency="EUR">
  <issued>2026-03-02</issued>
  <due>2026-04-01</due>
  <account>DE89370400440532013000</account>
  <line>
    <item>Desk</item>
    <quantity>2</quantity>
    <price>240.00</price>
  </line>
  <total>480.00</total>
</invoice>
