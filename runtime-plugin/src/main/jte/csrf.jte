@param Visit visit
<input type="hidden" name="${Csrf.FIELD}" value="${visit.csrfToken()}">
