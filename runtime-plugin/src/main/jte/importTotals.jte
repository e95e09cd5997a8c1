@import org.jointly.engine.imports.ImportReport
@import org.jointly.engine.imports.ImportReport.ItemChangeKind
@param ImportReport report
@param boolean withGroups = true
<div class="figures" id="totals">
  @if(withGroups)
    <div class="figure">Groups<strong>${Figures.quantity(report.groups().size())}</strong>${Figures.quantity(report.groups().stream().filter(group -> group.created()).count())} new</div>
    <div class="figure${report.heldGroups() > 0 ? " warn" : ""}">Groups held<strong>${Figures.quantity(report.heldGroups())}</strong>for a planner</div>
  @endif
  <div class="figure">Items added<strong>${Figures.quantity(report.count(ItemChangeKind.ADDED))}</strong></div>
  <div class="figure">Changed<strong>${Figures.quantity(report.count(ItemChangeKind.CHANGED))}</strong></div>
  <div class="figure">Moved<strong>${Figures.quantity(report.count(ItemChangeKind.MOVED))}</strong></div>
  <div class="figure${report.count(ItemChangeKind.RETIRED) > 0 ? " warn" : ""}">Retired<strong>${Figures.quantity(report.count(ItemChangeKind.RETIRED))}</strong></div>
</div>
@if(!report.notes().isEmpty())<div class="notice tall" id="notes" tabindex="0">@template.points(report.notes().stream().map(Wording::withoutFlags).toList())</div>@endif
