@param int current
<ol class="steps">
  <li aria-current="${current == 1 ? "step" : null}">Upload files</li>
  <li aria-current="${current == 2 ? "step" : null}">Check how they were read</li>
  <li>Review the proposal</li>
</ol>
