@param Visit visit
@param boolean hasPassword
@template.layout(visit = visit, title = "Your account", section = "", content = @`
  <header class="stack tight">
    <h1>Your account</h1>
    <p class="soft">Signed in as ${visit.actor()}, with the ${visit.caller().orElseThrow().role().label()} role.</p>
  </header>
  @template.notice(visit)
  @if(hasPassword)
    <form class="card stack narrow" method="post" action="account">
      @template.csrf(visit)
      <h2>Change your password</h2>
      <div class="fields">
        <label class="field"><span>Present password</span><input type="password" name="current" autocomplete="current-password" required></label>
        @template.newPassword(label = "New password")
        <label class="field"><span>New password again</span><input type="password" name="repeated" autocomplete="new-password" required></label>
      </div>
      <p><button class="primary">Change password</button></p>
    </form>
  @else
    <p class="card narrow">You signed in with a token or through the application server, so there is no password to change here.</p>
  @endif
`)
