@import org.jointly.security.Users
@param String label
<label class="field"><span>${label}</span>
  <input type="password" name="password" autocomplete="new-password" minlength="${Users.MIN_PASSWORD_LENGTH}" required>
  <small>At least ${Users.MIN_PASSWORD_LENGTH} characters.</small>
</label>
