@param Visit visit
@param String title
@param gg.jte.Content content
@template.layout(visit = visit, title = title, section = "setup", content = @`
  <h1>Set-up</h1>
  <nav class="tabs" aria-label="Set-up">
    @template.tab(link = "setup/schedule", label = "Schedule and defaults", current = title.equals("Schedule and defaults"))
    @template.tab(link = "setup/connection", label = "ERP connection", current = title.equals("ERP connection"))
    @template.tab(link = "setup/network", label = "Demand network", current = title.equals("Demand network"))
    @template.tab(link = "setup/training", label = "Training", current = title.equals("Training"))
    @template.tab(link = "setup/notifications", label = "Notifications", current = title.equals("Notifications"))
    @template.tab(link = "setup/letterhead", label = "Letterhead", current = title.equals("Letterhead"))
    @template.tab(link = "setup/users", label = "Users", current = title.equals("Users"))
    @template.tab(link = "setup/tokens", label = "Tokens", current = title.equals("Tokens"))
    @template.tab(link = "setup/audit", label = "Audit trail", current = title.equals("Audit trail"))
  </nav>
  @template.notice(visit)
  ${content}
`)
