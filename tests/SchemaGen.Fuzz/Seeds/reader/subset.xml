<!DOCTYPE a [
<!ENTITY % p '<!ELEMENT a (#PCDATA|d)*>'>%p;<!ELEMENT d EMPTY>
<!ATTLIST d id ID #REQUIRED t (x|y) 'x' xmlns:p CDATA 'u'>
<!ENTITY t 'x&#38;#60;'><!ENTITY m "<d id='&t;'/>&t;">
]>
<a>&m; &t;<d id=" i " p:k="1"/></a>
