<language-addon>
  <component>
    <component-name>heading</component-name>
    <macro-uri>/WEB-INF/heading.zul</macro-uri>
    <inline>true</inline>
  </component>
</language-addon>
