@param String link
@param String label
@param boolean current
<a href="${link}" aria-current="${current ? "page" : null}">${label}</a>
