@param Visit visit
@param String action
@param boolean noUsers
@template.document(visit = visit, title = "Sign in", content = @`
  <main class="door">
    <p class="brand"><img src="${visit.asset("icon.svg")}" alt="" width="34" height="34">Jointly</p>
    @template.notice(visit)
    <section class="card stack">
      <h1>Sign in</h1>
      @if(!noUsers)
        <form class="stack" method="post" action="${action}">
          @template.csrf(visit)
          <label class="field"><span>Name</span>
            <input name="name" value="${visit.form().text("name")}" autocomplete="username" autocapitalize="none" required autofocus="${!visit.form().has("token")}">
          </label>
          <label class="field"><span>Password</span>
            <input type="password" name="password" autocomplete="current-password" required>
          </label>
          <button class="primary">Sign in</button>
        </form>
      @endif
      <details open="${noUsers || visit.form().has("token")}">
        <summary hidden="${noUsers}">Use an access token</summary>
        <form class="stack" method="post" action="${action}">
          @template.csrf(visit)
          <label class="field"><span>Access token</span>
            <input type="password" name="token" autocomplete="off" required autofocus="${noUsers || visit.form().has("token")}">
            @if(noUsers)
              <small>There are no users yet. Use the administrator's token: the value of <code>JOINTLY_ADMIN_TOKEN</code>, or the file <code>admin-token</code> in the data folder. Then add people under Set-up.</small>
            @endif
          </label>
          <button class="${noUsers ? "primary" : null}">Sign in with the token</button>
        </form>
      </details>
    </section>
  </main>
`)
