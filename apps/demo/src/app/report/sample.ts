export const TEMPLATE =
  '<h1>Title</h1><p class="lead">Say in one sentence what was found.</p>' +
  '<h2>Findings</h2><p><br></p><h2>Next steps</h2><p><br></p>';

export const SAMPLE = `
<h1>River survey, autumn</h1>
<p class="lead">The water is cleaner than a year ago at three of our four sites.</p>
<div data-quire-atom="1" data-widget="contents" data-value='{"title":"Contents"}'><nav class="quire-toc">
  <p><strong>Contents</strong></p>
  <ul>
    <li><a href="#h-findings">Findings</a><ul><li><a href="#h-mill-lane">Mill Lane</a></li></ul></li>
    <li><a href="#h-next-steps">Next steps</a></li>
  </ul>
</nav></div>
<h2 id="h-findings">Findings</h2>
<p>Volunteers took 48 samples. Nitrate fell by <span class="key-figure">18 per cent</span> on average, as <a href="#readings">the readings</a> show.</p>
<p><a id="readings"></a><strong>Nitrate, in milligrams a litre</strong></p>
<table style="width: 100%;">
  <thead><tr><th>Site</th><th>Last year</th><th>This year</th></tr></thead>
  <tbody>
    <tr><td>Weir</td><td>31</td><td>22</td></tr>
    <tr><td>Footbridge</td><td>28</td><td>20</td></tr>
    <tr><td>Water meadow</td><td>24</td><td>15</td></tr>
    <tr><td>Mill Lane</td><td>33</td><td>38</td></tr>
  </tbody>
</table>
<h3 id="h-mill-lane">Mill Lane</h3>
<div class="callout"><p>Readings here rise after heavy rain, which points to the storm drain.</p></div>
<hr class="quire-page-break">
<h2 id="h-next-steps">Next steps</h2>
<ol>
  <li>Sample Mill Lane every week until spring.</li>
  <li>Send the readings to the water company.</li>
</ol>`;
