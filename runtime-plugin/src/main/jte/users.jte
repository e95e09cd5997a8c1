@import java.util.List
@import org.jointly.engine.site.Page
@import org.jointly.security.Role
@import org.jointly.security.Users
@param Visit visit
@param Page<Users.User> page
@template.setupLayout(visit = visit, title = "Users", content = @`
  <section class="card flush">
    @if(page.total() == 0)
      <div class="empty"><h2>No users yet</h2><p>Give each person a name of their own, so that the audit trail shows who approved what.</p></div>
    @else
      <header><h2>People who can sign in</h2></header>
      <div class="scroll"><table>
        <thead><tr><th scope="col">Name</th><th scope="col">Role</th><th scope="col">Added</th><th scope="col"><span class="unseen">Actions</span></th></tr></thead>
        <tbody>
        @for(var user : page.items())
          <tr>
            <th scope="row">${user.name()} @if(user.disabled())<span class="badge">Disabled</span>@endif</th>
            <td>${Wording.role(user.role())}</td>
            <td class="text soft">${visit.time(user.createdAt())} by ${user.createdBy()}</td>
            <td class="actions"><a class="button" href="${Link.with("setup/user", "name", user.name())}" aria-label="Change ${user.name()}">Change</a></td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = page, link = "setup/users")
    @endif
  </section>
  <form class="card stack" method="post" action="setup/users">
    @template.csrf(visit)
    <h2>Add a user</h2>
    <div class="fields">
      <label class="field"><span>Name</span><input name="name" value="${visit.form().text("name")}" autocomplete="off" maxlength="100" required></label>
      @template.newPassword(label = "Password")
      @template.roleField(roles = List.of(Role.PLANNER, Role.ADMINISTRATOR), chosen = visit.form().text("role"))
    </div>
    <p class="row"><button class="primary">Add user</button><span class="soft small">Planners handle proposals, policies, costs and files. Administrators also manage models and this set-up.</span></p>
  </form>
`)
