@param Visit visit
@param String title
@param String section
@param gg.jte.Content content
@param boolean charts = false
@template.document(visit = visit, title = title, charts = charts, content = @`
  <a class="skip" href="./${visit.request().link().replaceFirst("^/+", "")}#main">Skip to the content</a>
  <header class="top">
    <div>
      <a class="brand" href="./"><img src="${visit.asset("icon.svg")}" alt="" width="26" height="26">Jointly</a>
      <nav class="tabs" aria-label="Main">
        @template.tab(link = "./", label = "This week", current = section.equals("week"))
        @template.tab(link = "needs", label = "Needs me", current = section.equals("needs"))
        @template.tab(link = "company", label = "Company", current = section.equals("company"))
        @template.tab(link = "import", label = "Import", current = section.equals("import"))
        @template.tab(link = "download", label = "Download", current = section.equals("download"))
        @template.tab(link = "groups", label = "Groups", current = section.equals("groups"))
        @template.tab(link = "runs", label = "Runs", current = section.equals("runs"))
        @if(visit.isAdministrator())
          @template.tab(link = "setup/schedule", label = "Set-up", current = section.equals("setup"))
        @endif
      </nav>
      @if(visit.caller().isPresent())
        <form class="find" role="search" action="items">
          <input id="find-item" type="search" name="find" aria-label="Find an item by code or name" placeholder="Find an item" aria-keyshortcuts="/">
        </form>
        <form class="account" method="post" action="sign-out">
          @template.csrf(visit)
          <a href="account">${visit.actor()}</a>
          @if(visit.request().containerUser().isEmpty())<button>Sign out</button>@endif
        </form>
      @endif
    </div>
  </header>
  <main id="main" tabindex="-1">
    ${content}
  </main>
`)
