@import org.jointly.engine.group.Group
@param Visit visit
@param Group group
@param String title = "No decision yet"
@param String text = "The group gets its first one in the next weekly run."
@template.groupLayout(visit = visit, group = group, title = "Proposal", content = @`
  <form class="card empty" method="post" action="${Link.group(group.id())}">
    @template.csrf(visit)
    <h2>${title}</h2>
    <p>${text}</p>
    <span class="row">
      @if(group.origin() == Group.Origin.PUSHED)<a class="button" href="${Link.with("upload", "id", group.id())}">Upload files</a>@endif
      <button name="do" value="run">Decide this group now</button>
    </span>
  </form>
`)
