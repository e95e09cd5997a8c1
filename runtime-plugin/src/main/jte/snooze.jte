@param boolean bulk = false
<span class="joined">
  <button name="do" value="snooze" formnovalidate data-needs-selection="${bulk ? "yes" : null}">Snooze</button>
  <select name="weeks" aria-label="Weeks to snooze" data-needs-selection="${bulk ? "yes" : null}">
    @for(int weeks : new int[] {1, 2, 4, 8, 13, 26})<option value="${weeks}">${Figures.count(weeks, "week")}</option>@endfor
  </select>
</span>
