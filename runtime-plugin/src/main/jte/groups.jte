@import org.jointly.engine.group.Group
@import org.jointly.engine.site.Page
@param Visit visit
@param Page<Group> page
@param String search
@template.layout(visit = visit, title = "Groups", section = "groups", content = @`
  <header class="spread">
    <div><h1>Groups</h1><p class="soft">A group is the items that share one order cost: usually one supplier at one warehouse.</p></div>
    <a class="button primary" href="upload">Add a group</a>
  </header>
  <section class="card flush">
    <header class="spread">
      <h2>${Figures.count(page.total(), "group")}</h2>
      <form role="search" action="groups"><input type="search" name="q" value="${search}" aria-label="Search the groups" placeholder="Search groups"></form>
    </header>
    @if(page.total() == 0)
      <div class="empty"><p>${search.isEmpty() ? "Import the company's files, add one group from two files, or connect the ERP." : "No name, id, warehouse or supplier holds these words."}</p></div>
    @else
      <div class="scroll"><table>
        <thead><tr><th scope="col">Group</th><th scope="col">Data from</th><th scope="col">Policy</th><th scope="col">Stock read</th></tr></thead>
        <tbody>
        @for(var group : page.items())
          <tr class="${group.archived() ? "quiet" : null}">
            <th scope="row"><a href="${Link.group(group.id())}">${group.name()}</a> @if(group.archived())<span class="badge">Archived</span>@endif<div class="soft small">${Wording.place(group.details())}</div></th>
            <td>${group.origin() == Group.Origin.ERP ? "The ERP" : "Uploads"}</td>
            <td>${Wording.policy(group.chosenPolicy())}</td>
            <td class="soft">${group.stockAt() == null ? "Never" : visit.time(group.stockAt())}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = page, link = Link.with("groups", "q", search))
    @endif
  </section>
`)
