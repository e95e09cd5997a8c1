@import java.util.List
@import org.jointly.security.Role
@param List<Role> roles
@param String chosen
<label class="field"><span>Role</span>
  <select name="role">
    @for(Role role : roles)<option value="${role.label()}" selected="${role.label().equals(chosen)}">${Wording.role(role)}</option>@endfor
  </select>
</label>
