<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:example:orders" xmlns:c="urn:example:carrier" number="1044" status="shipped">
  <placed>2026-03-15T16:20:00Z</placed>
  <customer>
    <name>Maren Aziz</name>
  </customer>
  <pickUp>Harbour Street</pickUp>
  <line sku="872-AB">
    <title>Oak shelf</title>
    <quantity>9</quantity>
    <price>74.50</price>
  </line>
  <c:parcel tracking="JD0042">
    <c:kilograms>18</c:kilograms>
  </c:parcel>
  <c:parcel tracking="JD0043">
    <c:kilograms>36</c:kilograms>
  </c:parcel>
</order>
