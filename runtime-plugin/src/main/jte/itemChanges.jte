@import java.util.stream.Collectors
@import org.jointly.engine.imports.ImportReport
@param Visit visit
@param ImportReport report
@param String link
!{var page = ListPage.named(visit.query(), "changes").cut(report.items());}
!{var names = report.groups().stream().collect(Collectors.toMap(group -> group.id(), group -> group.name()));}
@if(page.total() > 0)
  <section class="card flush">
    <header><h2>Changes to items</h2></header>
    <div class="scroll"><table class="dense" id="changes">
      <thead><tr><th scope="col">Item</th><th scope="col">Change</th><th scope="col">Group</th><th scope="col">Detail</th></tr></thead>
      <tbody>
      @for(var change : page.items())
        <tr>
          <th scope="row">${change.sku()}</th>
          <td>@template.badge(Wording.change(change.kind()))</td>
          <td class="short-text">${names.getOrDefault(change.group(), change.group())}</td>
          <td class="text small">${change.detail().isEmpty() ? Figures.NONE : change.detail()}</td>
        </tr>
      @endfor
      </tbody>
    </table></div>
    @template.pager(page = page, link = link, name = "changes")
  </section>
@endif
