@import org.jointly.engine.imports.ImportReport
@import org.jointly.engine.imports.ImportReport.ItemChangeKind
@param ImportReport report
!{boolean kept = report.count(ItemChangeKind.KEPT) > 0; String now = kept ? "keep" : "retire";}
@if(report.unlisted() > 0)
  <div class="notice warn spread" id="unlisted">
    <p>The items file leaves out ${Figures.count(report.unlisted(), "item")} that Jointly has.</p>
    <input type="hidden" name="judge" value="${now}">
    <span class="row">
      <select name="unlisted" aria-label="What becomes of the items that the file leaves out">
        <option value="keep" selected="${kept}">Keep them: the file only adds and changes</option>
        <option value="retire" selected="${!kept}">Retire them: the file lists all that is left</option>
      </select>
      <button name="again" value="yes">Apply</button>
    </span>
  </div>
@endif
