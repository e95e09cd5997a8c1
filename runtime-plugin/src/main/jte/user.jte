@import java.util.List
@import org.jointly.security.Role
@import org.jointly.security.Users
@param Visit visit
@param Users.User user
!{String action = Link.with("setup/user", "name", user.name());}
@template.setupLayout(visit = visit, title = "Users", content = @`
  <h2>${user.name()} @if(user.disabled())<span class="badge">Disabled</span>@endif</h2>
  <div class="columns">
    <form class="card stack" method="post" action="${action}">
      @template.csrf(visit)
      @template.roleField(roles = List.of(Role.PLANNER, Role.ADMINISTRATOR), chosen = user.role().label())
      <p class="row">
        <button name="do" value="role">Change role</button>
        @if(user.disabled())
          <button name="do" value="enable">Let them sign in again</button>
        @else
          <button class="danger" name="do" value="disable">Disable and sign out</button>
        @endif
      </p>
    </form>
    <form class="card stack" method="post" action="${action}">
      @template.csrf(visit)
      @template.newPassword(label = "New password")
      <p><button name="do" value="password">Set password and sign them out</button></p>
    </form>
  </div>
`)
