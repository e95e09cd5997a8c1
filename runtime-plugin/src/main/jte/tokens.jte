@import java.util.List
@import org.jointly.engine.site.Page
@import org.jointly.security.Role
@import org.jointly.security.Tokens
@param Visit visit
@param Page<Tokens.Token> page
@param Tokens.Issued issued
@template.setupLayout(visit = visit, title = "Tokens", content = @`
  @if(issued != null)
    <div class="notice good stack tight" role="status">
      <p>Copy the token for <strong>${issued.token().name()}</strong> now. It cannot be shown again.</p>
      <code class="secret">${issued.secret()}</code>
    </div>
  @endif
  <form class="card flush" method="post" action="setup/tokens">
    @template.csrf(visit)
    @if(page.total() == 0)
      <div class="empty"><h2>No tokens</h2><p>A token lets a program, such as your ERP, call the API.</p></div>
    @else
      <header><h2>Tokens for the API</h2></header>
      <div class="scroll"><table>
        <thead><tr><th scope="col">Name</th><th scope="col">Role</th><th scope="col">Issued</th><th scope="col"><span class="unseen">Actions</span></th></tr></thead>
        <tbody>
        @for(var token : page.items())
          <tr>
            <th scope="row">${token.name()}</th>
            <td>${Wording.role(token.role())}</td>
            <td class="text soft">${visit.time(token.createdAt())} by ${token.createdBy()}</td>
            <td class="actions">
              @if(token.revokedAt() == null)
                <button class="danger" name="revoke" value="${token.id()}" aria-label="Revoke ${token.name()}" data-confirm="Revoke ${token.name()}? Whatever uses it stops working at once.">Revoke</button>
              @else
                <span class="badge">Revoked ${visit.time(token.revokedAt())}</span>
              @endif
            </td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = page, link = "setup/tokens")
    @endif
  </form>
  <form class="card stack" method="post" action="setup/tokens">
    @template.csrf(visit)
    <h2>Issue a token</h2>
    <div class="fields">
      <label class="field"><span>What will use it</span><input name="name" value="${issued == null ? visit.form().text("name") : ""}" maxlength="100" required></label>
      @template.roleField(roles = List.of(Role.ERP_CLIENT, Role.PLANNER, Role.ADMINISTRATOR), chosen = visit.form().text("role"))
    </div>
    <p><button class="primary">Issue token</button></p>
  </form>
`)
