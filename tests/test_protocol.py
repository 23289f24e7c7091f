"""Jupyter's own test suite for kernels."""

import jupyter_kernel_test


class TestProtocol(jupyter_kernel_test.KernelTests):
    kernel_name = "stagebook-slang"
    language_name = "slang"
    file_extension = ".slang"
    code_generate_error = "1 + true"
    code_inspect_sample = "%trace"
    code_history_pattern = "6 ? 7"
    supported_history_operations = ("tail", "range", "search")
    completion_samples = [{"text": "%trac", "matches": {"%trace"}}]
    complete_code_samples = ["1", "print 1; print 2", "%vars"]
    incomplete_code_samples = ["begin print 1;", "while true do"]
    invalid_code_samples = ["set x = 1", "1 )"]
    code_execute_result = [{"code": "6 * 7", "result": "42"}, {"code": "1 >= 2", "result": "false"}]
    code_display_data = [{"code": "%vrm 1 + 2", "mime": "text/html"}]


# The suite skips these: they need a pager, stderr, clear_output or a language with strings.
for absent in ("test_pager", "test_execute_stderr", "test_clear_output", "test_execute_stdout"):
    setattr(TestProtocol, absent, None)


class TestWelcome(jupyter_kernel_test.IopubWelcomeTests):
    kernel_name = "stagebook-slang"
    support_iopub_welcome = True
