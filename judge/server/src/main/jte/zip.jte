@import gavel.internal.server.course.ProblemUploads
<label>Its zip, up to ${ProblemUploads.LARGEST.toString()} <input type="file" name="file" accept=".zip,.kpp" required data-largest="${ProblemUploads.LARGEST.bytes()}"></label>
