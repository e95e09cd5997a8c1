@import org.jointly.engine.imports.ImportReport
@param Visit visit
@param ImportReport report
@param String link
@param boolean saved
!{var page = ListPage.named(visit.query(), "groups").cut(report.groups());}
<section class="card flush">
  <header><h2>${Figures.count(page.total(), "group")}</h2></header>
  <div class="scroll"><table class="dense" id="groups">
    <thead><tr><th scope="col">Group</th><th scope="col" class="number">Items</th><th scope="col" class="number">Weeks of sales</th><th scope="col">Sales to</th><th scope="col">Stock</th><th scope="col">Why it is held</th></tr></thead>
    <tbody>
    @for(var group : page.items())
      <tr class="${group.archived() ? "quiet" : null}">
        <th scope="row" class="name">@if(saved)<a href="${Link.group(group.id())}">${group.name()}</a>@else${group.name()}@endif @if(group.archived())<span class="badge">Archived</span>@elseif(group.created())<span class="badge info">New</span>@endif</th>
        <td class="number">${Figures.quantity(group.items())}</td>
        <td class="number">${group.weeks()}</td>
        <td class="nowrap">${group.salesUntil() == null ? Figures.NONE : Figures.day(group.salesUntil().minusDays(1))}</td>
        <td class="nowrap">${group.stockRead() ? "From the file" : group.created() ? Figures.NONE : "As before"}</td>
        <td class="text small">@if(group.faults().isEmpty())${Figures.NONE}@else<div class="notice warn tall" tabindex="0">@template.points(group.faults().stream().map(Wording::withoutFlags).toList())</div>@endif</td>
      </tr>
    @endfor
    </tbody>
  </table></div>
  @template.pager(page = page, link = link, name = "groups")
</section>
