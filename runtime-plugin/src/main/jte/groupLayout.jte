@import org.jointly.engine.group.Group
@param Visit visit
@param Group group
@param String title
@param gg.jte.Content content
@param boolean charts = false
@template.layout(visit = visit, title = title + " · " + group.name(), section = "groups", charts = charts, content = @`
  <header>
    <h1>${group.name()} @if(group.archived())<span class="badge">Archived</span>@endif</h1>
    <p class="soft">${Wording.place(group.details())}</p>
  </header>
  <nav class="tabs" aria-label="This group">
    @template.tab(link = Link.group(group.id(), "proposal"), label = "Proposal", current = title.equals("Proposal"))
    @template.tab(link = Link.group(group.id()), label = "Demand and stock", current = title.equals("Demand and stock"))
    @template.tab(link = Link.group(group.id(), "forecast"), label = "Forecast", current = title.equals("Forecast"))
    @template.tab(link = Link.group(group.id(), "orders"), label = "Open orders", current = title.equals("Open orders"))
    @template.tab(link = Link.group(group.id(), "policies"), label = "Policies", current = title.equals("Policies"))
    @template.tab(link = Link.group(group.id(), "costs"), label = "Costs and terms", current = title.equals("Costs and terms"))
    @template.tab(link = Link.group(group.id(), "backtest"), label = "Back-test", current = title.equals("Back-test"))
    @template.tab(link = Link.group(group.id(), "models"), label = "Models", current = title.equals("Models"))
    @if(group.origin() == Group.Origin.PUSHED)
      @template.tab(link = Link.with("upload", "id", group.id()), label = "Files", current = title.equals("Files"))
    @endif
  </nav>
  @template.notice(visit)
  ${content}
`)
