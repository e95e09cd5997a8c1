@param Wording.Badge badge
<span class="badge ${badge.tone().css()}">${badge.text()}</span>
