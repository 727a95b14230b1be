<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:example:orders" number="1043" status="shiped">
  <placed>2026-03-14T10:05:00Z</placed>
  <customer>
    <name>Tomasz Lind</name>
  </customer>
  <pickUp>Harbour Street</pickUp>
  <line sku="872-AB">
    <titel>Oak shelf</titel>
    <quantity>1</quantity>
    <price>74,50</price>
  </line>
  <line sku="310-KT">
    <title>Brass hooks</title>
    <quantity>0</quantity>
    <price>3.20</price>
  </line>
</order>
