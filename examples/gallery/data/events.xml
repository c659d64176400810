<data>
  <event start="2025-04-10" end="2025-05-20" title="Blossom"/>
  <event start="2025-06-15" title="Thinning">Small fruit is removed.</event>
  <event start="2025-08-20" end="2025-10-10" title="Harvest"/>
</data>
